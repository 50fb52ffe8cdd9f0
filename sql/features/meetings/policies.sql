grant select on app_public.slots, app_public.bookings, app_hidden.slot_links to hosthome_api;

create policy own_or_staff on app_public.bookings for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));

create policy staff on app_public.slots for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

create policy booked_or_on_offer on app_public.slots for select to hosthome_api
using (
  provider_id = (select app_hidden.caller_provider_id())
  and (
    id in (select b.slot_id from app_public.bookings b where b.person_id = (select app_hidden.caller_id()))
    or (app_public.slots_is_free(slots) and exists (
      select from app_public.tasks t
      where t.person_id = (select app_hidden.caller_id()) and t.waiting_on is not null
        and app_hidden.slot_fits(slots, t)))));

create policy staff_or_booked on app_hidden.slot_links for select to hosthome_api
using (
  (provider_id = (select app_hidden.staff_provider_id())
    and exists (select from app_public.slots s where s.id = slot_id))
  or slot_id in (
    select b.slot_id from app_public.bookings b
    where b.person_id = (select app_hidden.caller_id()) and b.status = 'booked'));

grant select on app_public.host_availabilities to hosthome_api;

create policy either_side_or_staff on app_public.host_availabilities for select to hosthome_api
using (
  person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id())
  or match_id in (
    select t.match_id from app_public.tasks t
    where t.person_id = (select app_hidden.caller_id()) and t.joint and t.waiting_on is not null));
