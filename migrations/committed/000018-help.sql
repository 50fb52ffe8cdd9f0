--! Previous: -
--! Hash: sha1:0

alter table app_public.providers add column phone text, add column crisis_line text;
