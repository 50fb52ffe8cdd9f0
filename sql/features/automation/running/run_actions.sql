create function app_private.leave_actions_to_worker(xact xid8) returns void
language sql volatile as $$
  select graphile_worker.add_job('run_actions', json_build_object('xact', xact::text),
    job_key => 'run_actions:' || xact::text);
$$;

-- Changing a status or waiving a task can reach a match. The enrollment is locked by now, so waiting
-- for the matching lock could deadlock: it is taken only if it is free.
create function app_private.must_wait_for_matching(entry app_private.pending_triggers) returns boolean
language plpgsql volatile as $$
begin
  if exists (
    select from app_private.action_rules r
    where r.workflow_id = entry.workflow_id and r.position = any (entry.rule_positions)
      and r.definition @? '$.do[*].action ? (@ == "set_status" || @ == "waive_task")'
  ) then
    if app_private.has_live_match(
      (select e.person_id from app_public.enrollments e where e.id = entry.enrollment_id)) then
      return not app_private.try_lock_matching(entry.provider_id);
    end if;
  end if;
  return false;
end;
$$;

-- Runs this transaction's pending triggers in order, and those that their actions cause. Actions
-- are nobody's doing, so the caller's token is set aside meanwhile.
create function app_private.run_actions(only_provider_id uuid default null) returns void
language plpgsql volatile as $$
declare
  v_max_depth constant integer := 10;
  v_max_chained_runs constant integer := 200;
  v_token text := current_setting('hosthome.token', true);
  v_xact xid8 := pg_current_xact_id();
  v_entry app_private.pending_triggers;
  v_newest bigint;
  v_chained jsonb := '{}';
  v_count integer;
begin
  perform set_config('hosthome.token', '', true);
  loop
    select * into v_entry from app_private.pending_triggers p
    where p.xact = v_xact and p.id > coalesce(v_entry.id, 0)
      and (only_provider_id is null or p.provider_id = only_provider_id)
    order by p.id limit 1;
    exit when not found;
    if app_private.must_wait_for_matching(v_entry) then
      perform app_private.leave_actions_to_worker(v_xact);
      exit;
    end if;
    select max(p.id) into v_newest from app_private.pending_triggers p where p.xact = v_xact;
    delete from app_private.pending_triggers p where p.xact = v_xact and p.id = v_entry.id;

    -- Depth alone would let a loop that branches grow exponentially.
    v_count := coalesce((v_chained ->> v_entry.enrollment_id::text)::integer, 0);
    if v_entry.depth > 0 then
      v_chained := v_chained || jsonb_build_object(
        v_entry.enrollment_id, v_count + cardinality(v_entry.rule_positions));
    end if;
    perform app_private.run_rule(
      r, v_entry, v_entry.depth > v_max_depth or (v_entry.depth > 0 and v_count >= v_max_chained_runs))
    from app_private.action_rules r
    where r.workflow_id = v_entry.workflow_id and r.position = any (v_entry.rule_positions) order by r.position;

    update app_private.pending_triggers p set depth = v_entry.depth + 1, happened_at = v_entry.happened_at
    where p.xact = v_xact and p.id > v_newest;
  end loop;
  perform set_config('hosthome.token', coalesce(v_token, ''), true);
end;
$$;

-- Fires as the transaction commits. After SET CONSTRAINTS … IMMEDIATE it would fire inside the
-- function that is making the change, which the call stack shows: then the worker takes over.
create function app_private.run_actions_at_commit() returns trigger
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_stack text;
begin
  get diagnostics v_stack = pg_context;
  if strpos(v_stack, E'\n') > 0 then
    perform app_private.leave_actions_to_worker(new.xact);
  elsif exists (select from app_private.pending_triggers p where p.xact = new.xact and p.id = new.id) then
    perform app_private.run_actions();
  end if;
  return null;
end;
$$;

-- For the worker, which holds no enrollment yet and so can wait for the matching lock.
create function app_private.run_left_actions(xact xid8) returns void
language sql volatile as $$
  select app_private.lock_matching(p.provider_id)
  from (select distinct p.provider_id from app_private.pending_triggers p
    where p.xact = run_left_actions.xact order by 1) p;
  update app_private.pending_triggers p set xact = pg_current_xact_id() where p.xact = run_left_actions.xact;
  select app_private.run_actions();
$$;
