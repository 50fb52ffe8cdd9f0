--! Previous: -
--! Hash: sha1:0
--! Message: languages

select 1;
