--! Previous: sha1:3810523a3b98276fa6758bddb088966e284fd4c3
--! Hash: sha1:a8755b90e61adce1d18f9f1ea4a50e73808bcee7

select;
