--! Previous: sha1:4ddf94c39785b1bfc9404ad5d3e0fa5bb135e33e
--! Hash: sha1:a381187bf504331f066895d1b58b0f319a10b04e

select 1;
