--! Previous: sha1:56652ba7356177480e37e0dd6fd002d2486f0234
--! Hash: sha1:139f8f7a64bd196d369b8c579a200d887cb5fc6f
--! Message: threads

select 1;
