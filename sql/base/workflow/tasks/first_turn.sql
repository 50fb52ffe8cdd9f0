-- Whose turn it is when a task opens afresh. At a match task it is the guest's, so a host waits.
create function app_private.first_turn(task app_public.tasks) returns app_public.party
language sql stable as $$
  select case when task.kind = 'match' and (select p.role from app_public.people p where p.id = task.person_id) = 'host'
    then 'other_party' else k.first_turn end
  from app_private.task_kinds k where k.kind = task.kind;
$$;

-- Under the enrollment's lock. The status stays, so this is no transition. Gives the new turn, if it changed.
create function app_private.pass_turn(task app_public.tasks, turn app_public.party) returns app_public.party
language plpgsql volatile as $$
begin
  update app_public.tasks t set waiting_on = turn, updated_at = now() where t.id = task.id and t.waiting_on <> turn;
  if not found then
    return null;
  end if;
  perform app_private.on_turn_passed(task);
  return turn;
end;
$$;
