--! Previous: -
--! Hash: sha1:3143d76363b179586180b4cd961fe649716123c5

create extension if not exists pgcrypto with schema public;
create extension if not exists btree_gist with schema public;
create extension if not exists pg_trgm with schema public;
create extension if not exists unaccent with schema public;

create schema app_public;
create schema app_hidden;
create schema app_private;
create schema reporting;

-- Postgres lets everyone run a new function. Here nothing runs until it is granted.
alter default privileges revoke execute on functions from public;
