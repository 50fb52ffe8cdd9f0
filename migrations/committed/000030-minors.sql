--! Previous: sha1:b837419e636fd56d3284f624b687db90bdaa74f4
--! Hash: sha1:2688bb471218fcb7779f6130f0194b70e94b30c6

alter table app_public.providers
  add column min_guest_age integer,
  add column max_guest_age integer,
  add constraint ages_are_a_range check (min_guest_age <= max_guest_age);
alter type app_public.welcome_page add attribute min_guest_age integer, add attribute max_guest_age integer;

create type app_public.guest_hold_reason as enum (
  'too_young', 'too_old', 'age_unknown', 'birth_date_changed', 'consent_withdrawn', 'consent_refused', 'no_guardian',
  'consent_doubtful', 'consent_by_staff', 'consent_expired', 'consent_missing');
create type app_public.guest_hold as (reason app_public.guest_hold_reason, task_id uuid);

alter type app_public.safety_record_kind add value 'birth_date_changed';
alter type app_public.safety_record_kind add value 'consent_withdrawn';
alter type app_public.safety_record_kind add value 'birth_date_confirmed';
alter type app_public.safety_record_kind add value 'age_excepted';
alter type app_public.safety_record_kind add value 'consent_excepted';
-- The date that was replaced, or the one for which an exception was made.
alter table app_public.safety_records add column birth_date date;

alter type app_public.alert_kind add value 'guest_held';
alter type app_public.alert_kind add value 'minor_matched';
alter type app_public.staff_action add value 'withdraw_consent';
