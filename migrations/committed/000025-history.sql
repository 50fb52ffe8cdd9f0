--! Previous: -
--! Hash: sha1:0

select;
