create function app_public.household_members_progress(member app_public.household_members)
returns app_public.member_progress
language sql stable security definer set search_path = '' as $$
  select case
    when m.left_at is not null or not app_private.is_adult(m) or app_private.household_rule(m.person_id) is null
      then 'no_check_needed'
    when m.consented_at is null then case
      when r.problem is not null then 'needs_address'
      when r.id is null or r.status in ('unsent', 'withdrawn') then 'not_asked'
      when r.status = 'sent' then 'asked'
      else 'not_answered' end
    when exists (
      select from app_private.household_checks(m.person_id) t,
        app_private.unchecked_adults(t, app_private.provider_today(m.provider_id)) u
      where u.member_id = m.id) then 'being_checked'
    else 'cleared' end::app_public.member_progress
  from app_public.household_members m left join app_public.form_requests r on r.id = m.request_id
  where m.id = member.id and app_private.can_reach(app_hidden.caller(), m.provider_id, m.person_id);
$$;

comment on function app_public.household_members_progress is
  'How far their consent and checks have come. It does not tell a failed check from one that is under way.';
grant execute on function app_public.household_members_progress to hosthome_api;
