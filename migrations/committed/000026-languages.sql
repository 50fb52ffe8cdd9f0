--! Previous: sha1:37853eab100a67f5f9bed86c0e6c79f4d659aeaa
--! Hash: sha1:7c78d189d5986f9c59a9ee563a84e30778dd8067
--! Message: languages

select 1;
