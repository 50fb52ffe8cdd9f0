--! Previous: sha1:7faefb23c037de4b12f95f7cc738f86dfcc8db46
--! Hash: sha1:c5561f0d6921d35423d287aa0b96517ff453af04
--! Message: languages

select 1;
