-- A slot that no task could ever book is a mistake, and so is a class that mixes the two roles unasked.
create function app_private.check_audience(slot app_public.slots) returns void
language plpgsql volatile as $$
declare
  v_class_roles integer;
begin
  select count(distinct w.role) filter (where t.task ->> 'kind' <> 'meeting') into v_class_roles
  from app_public.workflows w, app_private.workflow_tasks(w.definition) t
  where w.provider_id = slot.provider_id and w.role = coalesce(slot.role, w.role)
    and t.task ->> 'kind' = any (app_hidden.bookable_kinds()::text[])
    and coalesce(t.task ->> 'ref' = slot.task_ref, t.task ->> 'kind' = 'meeting')
  having count(*) > 0;
  if not found then
    perform app_hidden.fail('INVALID_INPUT', 'No workflow has a meeting or training that this slot would fit.');
  elsif v_class_roles > 1 then
    perform app_hidden.fail('INVALID_INPUT',
      'Guests and hosts both have this training. Give the role that the class is for.');
  end if;
end;
$$;

create function app_private.check_offer(slot app_public.slots, link text, minutes integer, weeks integer) returns void
language plpgsql volatile as $$
begin
  if (minutes between 5 and 1440) is not true then
    perform app_hidden.fail('INVALID_INPUT', 'A slot lasts from 5 to 1,440 minutes.');
  elsif weeks not between 1 and 52 then
    perform app_hidden.fail('INVALID_INPUT', 'A series runs for 1 to 52 weeks.');
  elsif slot.capacity not between 1 and 500 then
    perform app_hidden.fail('INVALID_INPUT', 'A slot has 1 to 500 places.');
  elsif link !~ '^https?://[^[:space:][:cntrl:]]+$' then
    perform app_hidden.fail('INVALID_INPUT', 'A link starts with https:// or http:// and has no spaces.');
  end if;
  perform app_private.check_time_zone(slot.time_zone);
  perform app_private.check_audience(slot);
end;
$$;
