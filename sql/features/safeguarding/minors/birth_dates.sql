-- Every date of birth that was ever given for a guest, apart from the one on their record. An application from before
-- bindings has it only as its answer `birth_date`.
create function app_private.other_birth_dates(guest app_public.people) returns setof date
language sql stable as $$
  select s.birth_date from app_public.safety_records s where s.person_id = guest.id and s.kind = 'birth_date_changed'
  union all
  select m.birth_date from app_public.merges m where m.person_id = guest.id
  union all
  select (r.answers ->> q.ref)::date
  from app_public.form_responses r join app_private.form_questions q on q.form_id = r.form_id
  where r.person_id = guest.id and r.submitted_at is not null and r.respondent = 'participant'
    and q.type = 'date' and q.parent_ref is null
    and (q.ref = 'birth_date' or q.field @> '{"bind": {"person": "birthDate"}}');
$$;

-- The date on the record, or else the one by which they are youngest.
create function app_private.birth_date_of(guest app_public.people) returns date
language sql stable as $$
  select coalesce(
    (select d.birth_date from app_public.personal_details d where d.person_id = guest.id),
    (select max(o.born) from app_private.other_birth_dates(guest) o (born)));
$$;

create function app_private.years_old(born date, day date) returns integer
language sql immutable as $$
  select extract(year from age(day::timestamp, born::timestamp))::integer;
$$;

-- Keeps a date that is replaced by an earlier one, or cleared, if the guest's age mattered by it.
create function app_private.keep_former_birth_date() returns trigger
language plpgsql volatile as $$
begin
  insert into app_public.safety_records (provider_id, person_id, kind, actor_id, text, birth_date)
  select p.provider_id, p.id, 'birth_date_changed', nullif(app_hidden.caller_id(), p.id),
    concat(to_char(old.birth_date, 'YYYY-MM-DD'), ' → ', coalesce(to_char(new.birth_date, 'YYYY-MM-DD'), '?')),
    old.birth_date
  from app_public.people p join app_public.providers o on o.id = p.provider_id
  where p.id = new.person_id and p.role = 'guest'
    and app_private.years_old(old.birth_date, app_private.provider_today(o.id))
      < greatest(18, o.min_guest_age, (app_private.consent_rule(p.id) #>> '{guardianConsent, under}')::integer);
  return null;
end;
$$;
