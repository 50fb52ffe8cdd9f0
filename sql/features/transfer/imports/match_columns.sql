-- The questions that a header names: by ref or, failing that, by a title in any language.
-- A part of an address follows either, as in "home.city" or "Home address: ZIP".
create function app_private.questions_named(form_id uuid, header text) returns table (ref text, part text, field jsonb)
language sql stable as $$
  select q.ref, p.part, q.field
  from app_private.form_questions q
  cross join lateral (
    select q.ref, 1 union all select t #>> '{}', 2 from jsonb_path_query(q.field -> 'title', 'strict $.** ? (@.type() == "string")') t
  ) n (name, rank)
  join (values
    (null, '{""}'::text[]), ('line1', '{line1,street}'), ('line2', '{line2}'), ('city', '{city}'), ('region', '{region,state}'),
    ('postalCode', '{postalcode,zip,zipcode}'), ('country', '{country}')
  ) p (part, endings) on (p.part is not null) = (q.type = 'address')
  where q.form_id = questions_named.form_id and q.parent_ref is null
    and q.type in (select t.type from app_private.field_types t where t.given_by = 'anyone' and not t.options ? 'fields')
    and (q.ref = header and p.part is null
      or nullif(app_private.header_key(header), '') in (select app_private.header_key(n.name) || e from unnest(p.endings) e))
  group by q.ref, p.part, q.field
  order by q.ref = header desc, min(n.rank) fetch first 1 row with ties;
$$;

-- What each column means: {"details": {detail: index}, "questions": {role: [{index, ref, part, field}]}, "warnings": […]}.
create function app_private.match_columns(provider_id uuid, headers jsonb, form_code text, with_answers boolean) returns jsonb
language plpgsql stable as $$
declare
  v_details jsonb := '{}';
  v_questions jsonb := '{}';
  v_warnings text[] := '{}';
  v_found jsonb;
  v_is_used boolean;
  v_column record;
  v_form record;
begin
  for v_column in
    select i.index, i.item #>> '{}' as header, app_private.detail_named(i.item #>> '{}') as detail
    from app_private.json_items(headers) i where app_private.trim_text(i.item #>> '{}') <> '' order by i.index
  loop
    continue when v_column.detail = 'ignored';
    v_is_used := v_column.detail is not null and not v_details ? v_column.detail;
    if v_is_used then
      v_details := v_details || jsonb_build_object(v_column.detail, v_column.index);
      -- A form prefills the other details from the person, but cannot split a name.
      continue when v_column.detail not like '%\_name';
    elsif lower(v_column.header) = lower(headers ->> (v_details -> v_column.detail)::integer) then
      perform app_hidden.fail('INVALID_INPUT', format('Two columns are headed "%s". Rename or remove one.', v_column.header));
    end if;

    for v_form in select * from app_private.answer_forms(provider_id, form_code) where with_answers loop
      select jsonb_agg(to_jsonb(q) || jsonb_build_object('index', v_column.index)) into v_found
      from app_private.questions_named(v_form.form_id, v_column.header) q;
      continue when v_found is null;
      if jsonb_array_length(v_found) > 1 then
        perform app_hidden.fail('INVALID_INPUT', format('Several questions of %s are titled "%s". Head the column with one of their refs: %s.',
          v_form.code, v_column.header, jsonb_path_query_array(v_found, '$[*].ref')));
      elsif v_questions -> v_form.role::text @> jsonb_build_array((v_found -> 0) - 'index') then
        perform app_hidden.fail('INVALID_INPUT', format('Two columns answer the question "%s". Remove one.', v_found #>> '{0,ref}'));
      end if;
      v_questions := v_questions || jsonb_build_object(v_form.role, coalesce(v_questions -> v_form.role::text, '[]') || v_found);
      v_is_used := true;
    end loop;
    if not v_is_used then
      v_warnings := v_warnings || format('The column "%s" is left out: it names no detail of a person%s.',
        left(v_column.header, 100), case when with_answers then ' and no question that can be imported' end);
    end if;
  end loop;
  return jsonb_build_object('details', v_details, 'questions', v_questions, 'warnings', v_warnings);
end;
$$;
