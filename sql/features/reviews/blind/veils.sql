-- Who on a list of reviewers is active and not barred.
create function app_private.able_reviewers(provider_id uuid, named_reviewers text[], barred uuid[])
returns setof app_public.people
language sql stable as $$
  select * from app_public.people p
  where p.email = any (named_reviewers) and p.provider_id = able_reviewers.provider_id and p.status = 'active'
    and p.id <> all (barred);
$$;

-- Whether a part's list of reviewers takes in this staff member. Without a list, or once nobody on
-- it is able, any staff member may review; but then a blind level leaves out admins, who oversee.
create function app_private.is_listed(staff app_public.people, named_reviewers text[], barred uuid[], blind boolean)
returns boolean
language plpgsql stable as $$
begin
  if staff.id = any (barred) then
    return false;
  elsif staff.email = any (named_reviewers) then
    return true;
  end if;
  return (staff.role = 'coordinator' or not blind)
    and not exists (select from app_private.able_reviewers(staff.provider_id, named_reviewers, barred));
end;
$$;

create function app_private.veil_covers(veil app_private.veils, staff app_public.people) returns boolean
language sql stable as $$
  select veil.provider_id = staff.provider_id and app_hidden.is_staff(staff.role) and staff.id <> all (veil.known_to)
    and ((veil.may_need_stand_in and staff.role = 'coordinator')
      or app_private.is_listed(staff, veil.named_reviewers, veil.known_to, true));
$$;

create function app_private.blind_review_hides(staff app_public.people, person_id uuid) returns boolean
language plpgsql stable as $$
begin
  return exists (
    select from app_private.veils v
    where v.person_id = blind_review_hides.person_id and app_private.veil_covers(v, staff));
end;
$$;

create function app_private.hidden_by_blind_review(staff app_public.people) returns setof uuid
language sql stable as $$
  select v.person_id from app_private.veils v
  where v.provider_id = staff.provider_id and app_private.veil_covers(v, staff);
$$;

-- Whether the earlier levels could use up everyone on a part's list, as nobody decides two levels.
create function app_private.may_need_stand_in(
  task app_public.tasks, level integer, named_reviewers text[], known_to uuid[]
) returns boolean
language plpgsql stable as $$
#variable_conflict use_variable
begin
  return (
    select count(*) from app_private.review_parts(app_private.task_definition(task)) e
    where e.level < level and coalesce(e.named_reviewers, named_reviewers) && named_reviewers
  ) >= greatest(1, (select count(*) from app_private.able_reviewers(task.provider_id, named_reviewers, known_to)));
end;
$$;

-- Drawn when the task opens, not when it is submitted: a person who vanished from a list just as a
-- review appeared would be known by that.
create function app_private.draw_veils(task app_public.tasks, from_level integer) returns void
language plpgsql volatile as $$
begin
  delete from app_private.veils v where v.task_id = task.id and v.level >= from_level;
  insert into app_private.veils (
    task_id, provider_id, level, part, person_id, named_reviewers, may_need_stand_in, known_to)
  select task.id, task.provider_id, p.level, p.part, task.person_id, p.named_reviewers,
    app_private.may_need_stand_in(task, p.level, p.named_reviewers, k.known_to), k.known_to
  from app_private.review_parts(app_private.task_definition(task)) p, app_public.people o,
    lateral (select array_remove(o.coordinator_id || array(
      select (e.details ->> 'fromId')::uuid from app_public.events e
      where e.person_id = o.id and e.kind = 'coordinator_changed'), null)
    ) k (known_to)
  where p.blind and p.level >= from_level and o.id = task.person_id;
end;
$$;
