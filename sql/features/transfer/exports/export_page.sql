-- These run with the caller's rights, so row security decides what an export holds.
create function app_hidden.people_page(sheet jsonb, after jsonb, out rows jsonb, out next jsonb)
language sql stable as $$
  select jsonb_agg(jsonb_build_array(
    p.name, p.email, p.role, p.phone, p.language,
    (select c.email from app_public.people c where c.id = p.coordinator_id), p.status, e.status,
    (select app_hidden.in_caller_language(g.texts -> 'title') from app_public.task_groups g
     where g.person_id = p.id and g.enrollment_id = e.id and g.status <> 'complete' order by g.position limit 1),
    to_char(p.created_at at time zone (sheet ->> 'timeZone'), 'YYYY-MM-DD HH24:MI:SS'), p.id
  ) order by p.email, p.id),
    (array_agg(jsonb_build_object('email', p.email, 'id', p.id) order by p.email desc, p.id desc))[1]
  from (
    (select * from app_public.people p
     where p.provider_id = (select (sheet ->> 'providerId')::uuid) and p.status not in ('unconfirmed', 'erased')
       and p.email > (select case when after ->> 'id' is null then '' else after ->> 'email' end)
     order by p.email limit 500)
    union all
    -- Those who have no address come last.
    (select * from app_public.people p
     where p.provider_id = (select (sheet ->> 'providerId')::uuid) and p.status not in ('unconfirmed', 'erased')
       and p.email is null
       and (after ->> 'id' is null or after ->> 'email' is not null or p.id > (after ->> 'id')::uuid)
     order by p.id limit 500)
    order by email, id limit 500
  ) p
  left join lateral (
    select e.id, e.status from app_public.enrollments e where e.person_id = p.id and e.purpose = 'main'
    order by e.ended_at is null desc, e.created_at desc limit 1
  ) e on true;
$$;

create function app_hidden.responses_page(sheet jsonb, after jsonb, out rows jsonb, out next jsonb)
language plpgsql stable as $$
declare
  v_provider_id uuid := sheet ->> 'providerId';
  v_form_ids uuid[] := array(select jsonb_array_elements_text(sheet -> 'formIds'));
  v_until timestamptz := sheet ->> 'until';
  v_after_time timestamptz := coalesce(after ->> 0, '-infinity');
  v_after_id uuid := coalesce(after ->> 1, '00000000-0000-0000-0000-000000000000');
  v_specs jsonb[] := array(select c from jsonb_array_elements(sheet -> 'columns') c where c ? 'ref');
  v_has_typists boolean := sheet -> 'columns' @> '[{"header": "_typed_by"}]';
  v_repeat text := sheet ->> 'repeat';
  v_page app_public.form_responses[] := array(
    select r from app_public.form_responses r
    where r.provider_id = v_provider_id and r.status = 'submitted' and r.form_id = any (v_form_ids)
      and (r.submitted_at, r.id) > (v_after_time, v_after_id) and r.submitted_at <= v_until
    order by r.submitted_at, r.id limit 200);
begin
  select jsonb_build_array(r.submitted_at, r.id) into next
  from unnest(v_page) r order by r.submitted_at desc, r.id desc limit 1;
  if v_repeat is not null then
    select jsonb_agg(jsonb_build_array(r.id, i.number) || app_hidden.answer_cells(v_specs, i.answers)
      order by r.submitted_at, r.id, i.number)
    into rows
    from unnest(v_page) r,
      jsonb_path_query(app_public.form_responses_readable_answers(r) -> v_repeat, 'lax $[*] ? (@.type() == "object")')
      with ordinality i (answers, number);
    return;
  end if;

  select jsonb_agg(jsonb_build_array(
    r.id, r.person_id, p.name, p.email, p.role, (select f.version from app_public.forms f where f.id = r.form_id),
    to_char(r.submitted_at at time zone (sheet ->> 'timeZone'), 'YYYY-MM-DD HH24:MI:SS'),
    r.position = (select max(o.position) from app_public.form_responses o
      where o.task_id = r.task_id and o.status = 'submitted'),
    sheet -> 'restrictedFormIds' ? r.form_id::text
      and (select count(*) from app_hidden.protected_answers a
        where a.response_id = r.id and a.protection = 'restricted') = 0
  ) || app_hidden.answer_cells(v_specs, app_public.form_responses_readable_answers(r)
    -- The command reads as the owner, from whom row security hides nothing.
    - array(select jsonb_array_elements_text(sheet -> 'reportOnly' -> r.form_id::text))
  ) || case when v_has_typists then jsonb_build_array((
    select string_agg(s.name, '; ' order by s.name)
    from app_hidden.response_typists t join app_public.people s on s.id = t.typist_id where t.response_id = r.id
  )) else '[]' end order by r.submitted_at, r.id)
  into rows
  from unnest(v_page) r
  left join lateral (select * from app_public.people p where p.id = r.person_id limit 1) p on true;
end;
$$;

-- The rows after a place in a sheet, and the place to go on from: null at the end.
create function app_hidden.export_page(sheet jsonb, after jsonb default null, out rows jsonb, out next jsonb)
language plpgsql stable set jit = off as $$
begin
  -- A sign-in that ended midway would otherwise see no more rows, and the file would look whole.
  if row_security_active('app_public.people') and app_hidden.staff_provider_id() is null then
    perform app_hidden.fail('UNAUTHENTICATED', 'Sign in as staff first.');
  elsif sheet ->> 'what' = 'people' then
    select * into rows, next from app_hidden.people_page(sheet, after);
  elsif sheet ->> 'what' = 'extension' then
    select * into rows, next from app_hidden.extension_page(sheet, after);
  else
    select * into rows, next from app_hidden.responses_page(sheet, after);
  end if;
  rows := coalesce(rows, '[]');
end;
$$;

grant execute on function app_hidden.people_page, app_hidden.responses_page, app_hidden.export_page to hosthome_api;
