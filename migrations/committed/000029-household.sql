--! Previous: sha1:bca5c6fd673c2e3081eb054065ed1b8f4f9ec0b5
--! Hash: sha1:b29f89803e2d8b6ba38c062eb67cba2c9f5493a0

select 1;
