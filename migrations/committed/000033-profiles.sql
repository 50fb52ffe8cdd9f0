--! Previous: sha1:19804492c11fc6ba2ffca43afd924c54f9561ef2
--! Hash: sha1:5e3a5bbd03afd695a7e17f291dcb52bec3b58817

select 1;
