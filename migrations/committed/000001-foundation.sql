--! Previous: -
--! Hash: sha1:6be5cf613952bcfe5a03bc126ffc987e447a7509

create extension if not exists pgcrypto with schema public;
create extension if not exists btree_gist with schema public;
create extension if not exists unaccent with schema public;

create schema app_public;
create schema app_hidden;
create schema app_private;
create schema reporting;

-- Postgres lets everyone run a new function. Here nothing runs until it is granted.
alter default privileges revoke execute on functions from public;
