--! Previous: sha1:d2f162d0cbbc64dc7fa3e5ba2c37085cd261f85d
--! Hash: sha1:62e8b30f4b95752a11fda2070b9b307330f0f8ac

select 1;
