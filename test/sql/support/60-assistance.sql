-- Someone whom cora added at the desk. They have no sign-in.
create function test.add_at_desk(handle text, role app_public.role default 'guest') returns void language plpgsql as $$
declare
  v_id uuid;
begin
  perform test.become('cora');
  v_id := (app_public.add_person(initcap(handle), role)).id;
  perform test.become_owner();
  insert into test.people values (handle, v_id, null);
end;
$$;

create function test.revision(task_id uuid) returns integer language sql stable security definer
as $$ select app_private.revision_to_sign(t) from app_public.tasks t where t.id = task_id $$;

-- A staff member hands their device over, and signs in again afterwards. Leaves the test anonymous.
create function test.hand_over(staff text, task_id uuid) returns text language plpgsql as $$
declare
  v_token text;
begin
  perform test.become(staff);
  v_token := app_public.hand_over(task_id, test.revision(task_id));
  perform test.become_owner();
  update test.people set token = (app_private.start_session(id)).token where handle = staff;
  perform test.become('nobody');
  return set_config('test.grant', v_token, true);
end;
$$;
