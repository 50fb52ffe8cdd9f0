--! Previous: sha1:19feb0067d8172daf3041bee4e6211d9cf9a715c
--! Hash: sha1:3810523a3b98276fa6758bddb088966e284fd4c3

select;
