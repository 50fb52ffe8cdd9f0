--! Previous: sha1:e6dfbd8908ddc402ef2093df5d85f1b5af0080cf
--! Hash: sha1:19feb0067d8172daf3041bee4e6211d9cf9a715c

select;
