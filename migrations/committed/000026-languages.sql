--! Previous: sha1:cdc7706144700b8e3726cf129847caa447e75dfe
--! Hash: sha1:2f68df4044340be50f309f1c4402663d8c598986
--! Message: languages

select 1;
