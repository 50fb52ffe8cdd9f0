--! Previous: sha1:aa8c7ccbf111373738fe41c84573c67f50da50fb
--! Hash: sha1:3e671eb62ee6cbb3802386bb203d7db2c48851d5
--! Message: services

select 1;
