--! Previous: sha1:546d60ef017812e03b4b91d645e47c033f1f9933
--! Hash: sha1:b19f6960fbaf2794bd24b41a6f44d315cdad9e9b
--! Message: languages

select 1;
