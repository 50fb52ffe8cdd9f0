create function app_private.is_same_member(member app_public.household_members, name text, birth_date date)
returns boolean
language sql stable as $$
  select app_private.fold_text(member.name) = app_private.fold_text(name)
    and member.birth_date is not distinct from birth_date;
$$;

create function app_private.listed_members(rule jsonb, answers jsonb)
returns table (name text, email text, birth_date date)
language sql stable as $$
  select coalesce(r.item ->> (rule #>> array[k.list, 'name']), '?'), r.item ->> (rule #>> array[k.list, 'email']),
    (r.item ->> (rule #>> array[k.list, 'birthDate']))::date
  from unnest('{adults, children}'::text[]) k (list),
    app_private.json_items(answers -> (rule #>> array[k.list, 'repeat'])) r
  where r.item <> '{}'
  order by k.list, r.index;
$$;

-- Takes the members from a host's latest application, once for each submission. A row with another name or birth date
-- is another person, and whoever is no longer listed stays until staff confirm that they have gone.
create function app_private.read_household(host_id uuid, rule jsonb) returns void
language plpgsql volatile as $$
declare
  v_response app_public.form_responses := app_private.latest_submission(host_id, rule ->> 'from');
  v_is_news boolean := app_private.has_home(host_id);
  v record;
begin
  if v_response.id is null
    or exists (select from app_public.household_members m where m.response_id = v_response.id)
  then
    return;
  end if;
  for v in select * from app_private.listed_members(rule, app_private.whole_answers(v_response)) loop
    update app_public.household_members m
    set response_id = v_response.id, left_reported_at = null, email = coalesce(m.email, v.email)
    where m.id = (
      select o.id from app_public.household_members o
      where o.person_id = host_id and o.left_at is null and o.response_id is distinct from v_response.id
        and app_private.is_same_member(o, v.name, v.birth_date)
      order by o.created_at limit 1);
    if not found then
      insert into app_public.household_members (provider_id, person_id, name, email, birth_date, response_id)
      values (v_response.provider_id, host_id, v.name, v.email, v.birth_date, v_response.id);
      perform app_private.note_household_change(host_id, 'member_added') where v_is_news;
    end if;
  end loop;

  update app_public.household_members m set left_reported_at = now(), response_id = null
  where m.person_id = host_id and m.response_id <> v_response.id and m.left_at is null and m.left_reported_at is null;
  if found then
    perform app_private.note_household_change(host_id, 'member_left_reported');
  end if;
end;
$$;

create function app_private.follow_household(host_id uuid) returns void
language plpgsql volatile as $$
declare
  v_rule jsonb := app_private.household_rule(host_id);
begin
  if v_rule is not null then
    perform app_private.read_household(host_id, v_rule);
    perform app_private.settle_household(host_id);
  end if;
end;
$$;

create function app_private.follow_household_event() returns trigger
language plpgsql volatile as $$
begin
  if new.task_id is null or exists (select from app_public.tasks t where t.id = new.task_id and t.kind = 'check') then
    perform app_private.follow_household(p.id) from app_public.people p where p.id = new.person_id and p.role = 'host';
  end if;
  return null;
end;
$$;

create function app_private.follow_host_submission() returns trigger
language plpgsql volatile as $$
begin
  if exists (select from app_public.people p where p.id = new.person_id and p.role = 'host') then
    perform app_private.follow_household(new.person_id);
    perform app_private.read_address(new);
  end if;
  return null;
end;
$$;
