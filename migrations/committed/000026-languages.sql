--! Previous: sha1:3e671eb62ee6cbb3802386bb203d7db2c48851d5
--! Hash: sha1:aab042b838e18a5e998ed587c21741125f342e6e
--! Message: languages

select 1;
