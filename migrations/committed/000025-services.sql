--! Previous: sha1:efa552aeb9528eadcfdb85c3d17ae76d154f646a
--! Hash: sha1:149785dc9c3ec34e17b16ccbbf2c27cbaf40cfb4
--! Message: services

select 1;
