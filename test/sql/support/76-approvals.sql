-- A host workflow of these tasks, an approval and matching.
create function test.approval_workflow(tasks jsonb) returns jsonb language sql as $$
  select jsonb_set(test.matching_program() #> '{workflows, 1}', '{groups, 0, tasks}',
    tasks || '{"ref": "approval", "kind": "approval", "title": "Approval"}');
$$;

create function test.file_version(handle text) returns text language sql stable security definer
as $$ select app_private.file_version(t) from app_public.tasks t where t.id = test.task(handle, 'approval') $$;

-- Acts through the API, and leaves the test as the approver.
create function test.give_approval(handle text, approver text default 'carl') returns void language sql as $$
  select test.become(approver);
  select app_public.decide_approval(test.task(handle, 'approval'), 'approve', test.file_version(handle));
$$;

create function test.is_fit(handle text) returns boolean language sql stable security definer
as $$ select not exists (select from app_private.fitness(test.id(handle))) $$;

-- A call of every mutation in the catalog, for each mix of values that bear on a host. A new one needs no line here.
create function test.calls_about(host text, guest text) returns table (name text, call text)
language plpgsql stable security definer as $$
declare
  v_host uuid := test.id(host);
  v_function record;
  v_argument record;
  v_calls text[];
  v_values text[];
begin
  for v_function in
    select p.* from pg_proc p where p.pronamespace = 'app_public'::regnamespace and p.provolatile = 'v'
      and has_function_privilege('hosthome_api', p.oid, 'execute') order by p.proname
  loop
    v_calls := '{""}';
    for v_argument in
      select v_function.proargnames[a.n] as name, a.type::regtype as type, a.n > v_function.pronargs - v_function.pronargdefaults as optional
      from unnest(v_function.proargtypes::oid[]) with ordinality a (type, n)
    loop
      v_values := case
        when v_argument.name = 'task_id' then array(select t.id::text from app_public.tasks t where t.person_id = v_host)
        when v_argument.name = 'response_id' then array(select r.id::text from app_public.form_responses r where r.person_id = v_host)
        when v_argument.name = 'alert_id' then array(select a.id::text from app_public.alerts a where a.person_id = v_host)
        when v_argument.name = 'enrollment_id' then array[test.enrollment(host)::text]
        when v_argument.name = 'home_id' then array[test.home(host)::text]
        when v_argument.name = 'workflow_id' then array[test.workflow('host')::text]
        when v_argument.name = 'guest_id' then array[test.id(guest)::text]
        when v_argument.name = 'file_version' then array[test.file_version(host)]
        when v_argument.name = 'definition' then array[(test.matching_program() #> '{workflows, 1}')::text]
        when v_argument.name = 'reason' then '{Because}'
        when v_argument.optional then null
        when v_argument.name = 'email' then '{second.address@example.org}'
        when v_argument.type = 'uuid'::regtype then array[v_host::text]
        when v_argument.type = 'uuid[]'::regtype then array[array[v_host]::text]
        when v_argument.type = 'boolean'::regtype then '{true, false}'
        when v_argument.type = 'text'::regtype then '{Made up}'
        when v_argument.type = 'jsonb'::regtype then array['{}']
        else array(select e.enumlabel::text from pg_enum e where e.enumtypid = v_argument.type) end;
      continue when v_values is null;
      v_calls := array(
        select concat_ws(', ', nullif(c, ''), format('%I => %L::%s', v_argument.name, v, v_argument.type))
        from unnest(v_calls) c, unnest(case when v_values = '{}' then '{NULL}' else v_values end) v);
    end loop;
    return query select v_function.proname::text, format('select app_public.%I(%s)', v_function.proname, c) from unnest(v_calls) c;
  end loop;
end;
$$;

-- The mutations with which this staff member makes the host's home fit. Each is tried and undone.
create function test.ways_to_offer(host text, guest text, staff text) returns text[] language plpgsql as $$
declare
  v record;
  v_ways text[] := '{}';
begin
  for v in select * from test.calls_about(host, guest) loop
    begin
      perform test.become(staff);
      execute v.call;
      if test.is_fit(host) then
        v_ways := v_ways || v.name;
      end if;
      raise exception 'Undo';
    exception when others then null;
    end;
  end loop;
  return array(select distinct unnest(v_ways) order by 1);
end;
$$;

create function test.add_approval_step(tasks jsonb default '[]') returns void language sql security definer as $$
  select app_private.publish_workflow_version(test.provider(), test.approval_workflow('[
    {"ref": "apply", "kind": "form", "form": "profile", "title": "Apply"}, {"ref": "vetting", "kind": "check", "title": "Vetting"}]' || tasks));
$$;
