-- The matching programme with these groups between each role's application and its match.
create function test.program_with_groups(groups jsonb) returns jsonb language sql as $$
  select jsonb_set(p, '{workflows}', (
    select jsonb_agg(jsonb_set(w, '{groups}', jsonb_build_array((w #> '{groups, 0}') #- '{tasks, 1}') || groups || ((w -> 'groups') - 0)))
    from jsonb_array_elements(p -> 'workflows') w))
  from test.matching_program() p;
$$;

-- Runs what the commit would for conditions and renewals. It leaves the test as the owner.
create function test.commit_tending() returns void language plpgsql as $$
begin
  perform test.become_owner();
  set constraints app_public.tend_person immediate;
  set constraints app_public.tend_person deferred;
end;
$$;

create function test.set_age(handle text, years integer) returns void language plpgsql as $$
begin
  perform test.become_owner();
  perform app_private.write_record(test.id(handle), jsonb_build_object(
    'birthDate', (app_private.provider_today(test.provider()) - years * interval '1 year')::date));
  perform test.commit_tending();
end;
$$;

-- The main enrollment's tasks before the match, such as 'apply:complete pets:start'.
create function test.steps(handle text) returns text language sql stable security definer as $$
  select string_agg(t.ref || ':' || t.status, ' ' order by t.position) from app_public.tasks t
  where t.enrollment_id = app_private.main_enrollment_id(test.id(handle)) and t.ref not in ('match', 'meet', 'agreement');
$$;
