create function app_private.is_declined_host(person app_public.people) returns boolean
language sql stable as $$
  select person.role = 'host' and (app_private.main_enrollment(person.id)).status is not distinct from 'declined';
$$;

create function app_private.merge_obstacle(kept app_public.people, other app_public.people)
returns app_public.merge_obstacle
language sql stable as $$
  select case
    when kept.id = other.id then 'same_record'
    when app_hidden.is_staff(kept.role) or app_hidden.is_staff(other.role) then 'staff_account'
    when exists (
      select from app_public.matches m where m.guest_id in (kept.id, other.id) and m.host_id in (kept.id, other.id)
    ) then 'matched_together'
    when kept.role <> other.role then 'different_roles'
    when app_private.has_live_match(kept.id) and app_private.has_live_match(other.id) then 'two_live_matches'
    when app_private.is_declined_host(kept) <> app_private.is_declined_host(other)
      and app_private.has_live_match(case when app_private.is_declined_host(kept) then other.id else kept.id end)
      then 'declined_host_is_matched'
    when kept.status = 'pending' and other.status = 'active' then 'kept_has_not_joined'
  end::app_public.merge_obstacle;
$$;

create function app_private.require_mergeable(kept app_public.people, other app_public.people) returns void
language plpgsql volatile as $$
begin
  case app_private.merge_obstacle(kept, other)
    when 'same_record' then perform app_hidden.fail('INVALID_INPUT', 'Choose two different records.');
    when 'staff_account' then perform app_hidden.fail('CONFLICT',
      'Staff accounts cannot be merged. Hand over the caseload of one, and deactivate it.');
    when 'matched_together' then perform app_hidden.fail('CONFLICT',
      'These two have been matched with each other. If they are one person, cancel the match and deactivate the host.');
    when 'different_roles' then perform app_hidden.fail('CONFLICT',
      'A guest''s record cannot be merged with a host''s. Keep both, and add a note to each.');
    when 'two_live_matches' then perform app_hidden.fail('CONFLICT',
      'Each record has a match under way. Cancel one of the matches, or end its stay, first.');
    when 'declined_host_is_matched' then perform app_hidden.fail('CONFLICT',
      'One record was declined as a host, and the other has a match under way. Decline that too, or end its match.');
    when 'kept_has_not_joined' then perform app_hidden.fail('CONFLICT',
      'The record to keep has yet to join, so the person would be locked out. Keep the other one.');
    else null;
  end case;
end;
$$;

-- A person has one main enrollment. Of two, a host's decline and a failed check come before any progress, so that
-- signing up again is no way round them.
create function app_private.leading_enrollment(kept app_public.people, other app_public.people)
returns app_public.enrollments
language sql stable as $$
  select e.* from unnest(array[kept, other]) p, app_private.main_enrollment(p.id) e
  where e.id is not null
  order by app_private.has_live_match(p.id) desc, app_private.is_declined_host(p) desc,
    e.ended_at is null or (p.role = 'host' and e.status = 'completed') desc,
    exists (select from app_public.tasks t where t.enrollment_id = e.id and app_private.has_standing_failure(t)) desc,
    case when e.ended_at is not null and p.role = 'guest' then e.created_at end desc,
    (select count(*) from app_public.tasks t where t.enrollment_id = e.id and t.status = 'complete') desc,
    (select count(*) from app_public.form_responses r join app_public.tasks t on t.id = r.task_id
     where t.enrollment_id = e.id and r.status = 'submitted') desc,
    p.id = kept.id desc
  limit 1;
$$;

-- What an admin should know of the merged record. It is worked out before anything moves.
create function app_private.merge_effects(kept app_public.people, other app_public.people)
returns app_public.merge_effect[]
language sql stable as $$
  select coalesce(array_agg(f.effect::app_public.merge_effect order by f.effect::app_public.merge_effect), '{}')
  from app_private.leading_enrollment(kept, other) e, lateral (values
    ('kept_enrollment_goes_on', e.person_id = kept.id and app_private.main_enrollment_id(other.id) is not null),
    ('other_enrollment_goes_on', e.person_id = other.id),
    ('stays_declined', e.status = 'declined'),
    ('stays_paused', e.ended_at is null
      and 'paused' in ((app_private.live_enrollment(kept.id)).status, (app_private.live_enrollment(other.id)).status)),
    ('stays_deactivated', 'deactivated' in (kept.status, other.status)),
    ('failed_check', exists (select from unnest(array[kept.id, other.id]) p, app_private.standing_failures(p))),
    ('safety_pause', exists (
      select from app_public.homes h where h.person_id in (kept.id, other.id) and h.paused_for_safety)),
    ('legal_hold', exists (
      select from app_public.legal_holds h where h.person_id in (kept.id, other.id) and h.released_at is null)),
    ('closed_channel', exists (
      select from app_public.reach_choices c
      where c.person_id in (kept.id, other.id) and false in (c.email_is_safe, c.calls_are_safe)))
  ) f (effect, applies)
  where f.applies;
$$;

-- All that opens a record or lets someone recover it, with an address that only waits to be confirmed.
create function app_private.sign_ins_of(person app_public.people) returns text[]
language sql stable as $$
  select array_remove(array[
    person.email,
    (select w.username from app_private.passwords w where w.person_id = person.id),
    app_private.verified_phone(person.id)
  ] || array(
    select distinct l.email from app_private.account_links l
    where l.person_id = person.id and l.purpose = 'email_change' and l.expires_at > now() order by 1), null);
$$;
