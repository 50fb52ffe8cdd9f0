--! Previous: sha1:87111ea791401b02036acd4ba5112ebf62f7dde5
--! Hash: sha1:5e134fa8f487cb2865565b7e3a2c261b000a1919
--! Message: languages

select 1;
