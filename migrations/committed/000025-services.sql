--! Previous: sha1:dec176606722aeaeb632e76fc9ed2972c026d9d8
--! Hash: sha1:37853eab100a67f5f9bed86c0e6c79f4d659aeaa
--! Message: services

select 1;
