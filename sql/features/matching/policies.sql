grant select on
  app_public.match_rule_sets, app_public.homes, app_public.favorites, app_public.matches, app_public.rule_overrides,
  app_public.agreements, app_public.agreement_signatures, app_public.stays, app_public.stay_exits, app_public.concerns
to hosthome_api;

create policy staff on app_public.match_rule_sets for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

-- A guest never reads a home's row. What they may know of it comes from `candidates`.
create policy own_or_staff on app_public.homes for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));

create policy own_or_staff on app_public.favorites for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));

create policy guest on app_public.matches for select to hosthome_api
using (guest_id = (select app_hidden.caller_id()));

create policy host_once_chosen on app_public.matches for select to hosthome_api
using (host_id = (select app_hidden.caller_id()) and chosen_at is not null);

create policy staff on app_public.matches for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and not array[guest_id, host_id] && array(select app_hidden.veiled_people()));

create policy staff on app_public.rule_overrides for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()) and exists (
  select from app_public.matches m
  where m.id = match_id
    and (not restricted or (app_hidden.is_entrusted_with(m.guest_id) and app_hidden.is_entrusted_with(m.host_id)))));

-- It names both sides, so it goes from their view if the match is cancelled, or on hold before the stay.
create policy with_its_match on app_public.agreements for select to hosthome_api
using (exists (
  select from app_public.matches m
  where m.id = match_id and (
    m.provider_id = (select app_hidden.staff_provider_id()) or m.status in ('staying', 'ended')
    or (m.live and not app_public.matches_on_hold(m)))));

create policy with_its_agreement on app_public.agreement_signatures for select to hosthome_api
using (exists (select from app_public.agreements a where a.id = agreement_id));

create policy signed_agreement on app_public.files for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and exists (select from app_public.agreement_signatures s where s.file_id = files.id));

create policy agreement_on_paper on app_public.files for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and exists (select from app_public.agreement_signatures s where s.paper_id = files.id));

create policy with_its_match on app_public.stays for select to hosthome_api
using (
  provider_id = (select app_hidden.caller_provider_id())
  and exists (select from app_public.matches m where m.id = match_id));

create policy staff on app_public.stay_exits for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id())
  and exists (select from app_public.stays s where s.id = stay_id));

create policy own_or_staff on app_public.concerns for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.staff_provider_id()));
