--! Previous: sha1:f4b06a30cbabfdb2007bb530fa9ad80559bfea77
--! Hash: sha1:89e06bab81442cb1ab630976eb7d7692b410998a

alter table app_public.providers
  add column min_guest_age integer,
  add column max_guest_age integer,
  add constraint ages_are_a_range check (min_guest_age <= max_guest_age);
alter type app_public.welcome_page add attribute min_guest_age integer, add attribute max_guest_age integer;
