--! Previous: sha1:7b352777f1a3e3a0cf19e955690b2566c50be774
--! Hash: sha1:c820ee31c1cdcb709be3aa4b904a896c32b4a32f

alter table app_public.providers
  add column min_guest_age integer,
  add column max_guest_age integer,
  add constraint ages_are_a_range check (min_guest_age <= max_guest_age);
alter type app_public.welcome_page add attribute min_guest_age integer, add attribute max_guest_age integer;
