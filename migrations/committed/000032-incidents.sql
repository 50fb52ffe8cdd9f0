--! Previous: sha1:912a169e53b121f74ee4ba183de2951db5f7c165
--! Hash: sha1:62db30f810b40097d0516a433a95a888b1b00e6c

select 1;
