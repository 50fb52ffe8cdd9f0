--! Previous: sha1:cf46af90cd772a9bda02fb15db2d5b0914607af0
--! Hash: sha1:79923591a2ac12206d9e3093ea220c5aa60d8ea2

alter table app_public.providers
  add column min_guest_age integer,
  add column max_guest_age integer,
  add constraint ages_are_a_range check (min_guest_age <= max_guest_age);
alter type app_public.welcome_page add attribute min_guest_age integer, add attribute max_guest_age integer;
