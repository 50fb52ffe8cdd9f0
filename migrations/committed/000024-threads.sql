--! Previous: sha1:c80bc9ccfa84c9431c98e0c26bfcb319f7afaf30
--! Hash: sha1:dec176606722aeaeb632e76fc9ed2972c026d9d8
--! Message: threads

select 1;
