--! Previous: sha1:68a5bcacbfe8edaa2adc20c9116f85910efe85fc
--! Hash: sha1:57c9eb57b08d57d882add6e660044ef8c90a3888
--! Message: door

select 1;
