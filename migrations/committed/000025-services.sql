--! Previous: sha1:139f8f7a64bd196d369b8c579a200d887cb5fc6f
--! Hash: sha1:7faefb23c037de4b12f95f7cc738f86dfcc8db46
--! Message: services

select 1;
