-- Made-up people, taken through the API's own functions so that every row is as the product writes it.
create schema bench;

create function bench.join(provider_id uuid, name text, role app_public.role, coordinator_id uuid default null)
returns table (id uuid, token text) language plpgsql as $$
begin
  id := (app_private.add_person(
    provider_id, replace(lower(name), ' ', '.') || '@example.org', name, role, coordinator_id => coordinator_id)).id;
  perform set_config('hosthome.token', '', true);
  perform app_private.activate_person(id);
  token := (app_private.start_session(id)).token;
  return next;
end;
$$;

create function bench.name(n integer) returns text language sql as $$
  select concat_ws(' ',
    ('{Alex,Noor,Jordan,Luz,Taylor,Riley,Devon,Quinn,Robin,Helene,Mika,Zion,Eden,Remy,Toni,Dana,Chris,Jamie,Pat,Val}'::text[])[1 + n % 20],
    ('{Riv,Had,Her,Nov,Pri,Ade,Lin,Mor,Tan,Dub}'::text[])[1 + n / 20 % 10] || ('{era,dad,nandez,ak,ce,yemi,dqvist,eno,aka,ois}'::text[])[1 + n / 200 % 10],
    nullif(n / 2000, 0));
$$;

-- Completes the person's next tasks. Then, at a form: 'begun' saves a few answers, 'filled' all, and 'submitted' submits.
create function bench.advance(token text, staff_token text, answers jsonb, tasks integer, form_state text default null)
returns void language plpgsql as $$
declare
  v_task app_public.tasks;
  v_response_id uuid;
begin
  for i in 0..tasks loop
    perform set_config('hosthome.token', token, true);
    v_task := app_public.current_task();
    exit when v_task.id is null or (i = tasks and form_state is null);
    if v_task.kind = 'form' then
      perform app_public.save_form_response(v_task.id, case when i = tasks and form_state = 'begun'
        then (select jsonb_object_agg(key, value) from (select * from jsonb_each(answers) limit 18) a) else answers end);
      exit when i = tasks and form_state <> 'submitted';
      v_response_id := (app_public.submit_form_response(v_task.id)).id;
    end if;
    exit when i = tasks;
    perform set_config('hosthome.token', staff_token, true);
    if v_task.kind <> 'form' then
      perform app_public.complete_task(v_task.id);
    elsif app_private.task_definition(v_task) ? 'review' then
      perform app_public.review_form_response(v_response_id, 'approve');
    end if;
  end loop;
end;
$$;

-- With the admin: 9 coordinators, 700 guests and 290 hosts, at every stage of onboarding.
create procedure bench.fill_provider(provider_id uuid, guest_answers jsonb, host_answers jsonb) language plpgsql as $$
declare
  v_staff_ids uuid[];
  v_staff_tokens text[];
  v record;
  v_role app_public.role;
  v_stage integer;
begin
  select array_agg(j.id), array_agg(j.token) into v_staff_ids, v_staff_tokens
  from generate_series(0, 8) n, bench.join(provider_id, bench.name(n), 'coordinator') j;
  for n in 10..999 loop
    v_role := case when n < 710 then 'guest' else 'host' end;
    v_stage := n % 10;
    select * into v from bench.join(provider_id, bench.name(n), v_role, v_staff_ids[1 + n % 9]);
    if v_role = 'guest' then
      perform bench.advance(v.token, v_staff_tokens[1 + n % 9], guest_answers, greatest(v_stage - 6, 0),
        case when v_stage < 2 then 'begun' when v_stage < 6 then 'filled' when v_stage = 6 then 'submitted' end);
    else
      perform bench.advance(v.token, v_staff_tokens[1 + n % 9], host_answers, least(v_stage, 6));
    end if;
    if n % 3 = 0 then
      perform app_private.add_note(v.id, 'Called to say hello. This note is made up.', v_staff_ids[1 + n % 9]);
    end if;
    commit;
  end loop;
end;
$$;
