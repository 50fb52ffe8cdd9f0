--! Previous: sha1:14678b185de94d7721f51f1b8dfd1096ad4c60d4
--! Hash: sha1:56652ba7356177480e37e0dd6fd002d2486f0234
--! Message: merge

select 1;
