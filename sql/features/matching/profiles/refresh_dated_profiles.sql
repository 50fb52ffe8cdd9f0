-- Where a match rule reads the date, works out yesterday's bits again. A profile that is being refreshed is skipped.
create function app_private.refresh_dated_profiles() returns void
language sql volatile as $$
  with due as (
    select m.provider_id, m.person_id, d.today
    from app_public.providers o
    cross join app_private.provider_today(o.id) d (today)
    join app_private.match_profiles m on m.provider_id = o.id and m.evaluated_on <> d.today
    for share of o skip locked for no key update of m skip locked
  )
  update app_private.match_profiles m
  set evaluated_on = due.today, bits = app_private.rule_bits(m.provider_id, p.role, coalesce((
    select app_private.whole_answers(r) from app_public.form_responses r where r.id = m.response_id), '{}'), due.today)
  from due join app_public.people p on p.id = due.person_id
  where m.provider_id = due.provider_id and m.person_id = due.person_id;
$$;
