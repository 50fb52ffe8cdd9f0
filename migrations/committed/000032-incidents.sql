--! Previous: sha1:fa10ffe62328fa628b0451528fdb424b287bacae
--! Hash: sha1:19804492c11fc6ba2ffca43afd924c54f9561ef2

select 1;
