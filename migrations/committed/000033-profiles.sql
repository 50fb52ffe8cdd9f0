--! Previous: sha1:a381187bf504331f066895d1b58b0f319a10b04e
--! Hash: sha1:8298c070e630f2c8e84ab465b8f63fd6d1d37ce7

select 1;
