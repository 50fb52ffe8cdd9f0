-- Shorthand for the tests of the form language, which need no provider or person.

create function test.locale_in(country text default 'US', language text default 'en') returns jsonb language sql as $$
  select jsonb_build_object('language', language, 'fallbackLanguage', 'en', 'country', country, 'today', '2025-06-15');
$$;

-- Fills in what a test does not care about: titles, the type short_text, and choices given as strings.
create function test.whole_fields(fields jsonb) returns jsonb language sql as $$
  select coalesce(jsonb_agg(
    '{"title": "Question", "type": "short_text"}' || f.item || jsonb_strip_nulls(jsonb_build_object(
      'fields', case when f.item ? 'fields' then test.whole_fields(f.item -> 'fields') end,
      'choices', (
        select jsonb_agg(case jsonb_typeof(c.item)
          when 'string' then jsonb_build_object('value', c.item, 'label', c.item) else c.item end order by c.index)
        from app_private.json_items(f.item -> 'choices') c)))
    order by f.index), '[]')
  from app_private.json_items(fields) f;
$$;

-- A definition from a list of fields, or from an object with "sections" or "fields".
create function test.whole_form(sketch jsonb) returns jsonb language sql as $$
  select case
    when jsonb_typeof(sketch) = 'array' then test.whole_form(jsonb_build_object('fields', sketch))
    else '{"code": "form", "title": "Form"}' || (sketch - 'fields') || jsonb_build_object('sections', (
      select jsonb_agg(s.item || jsonb_build_object('fields', test.whole_fields(s.item -> 'fields')) order by s.index)
      from app_private.json_items(coalesce(
        sketch -> 'sections', jsonb_build_array(jsonb_build_object('ref', 'main', 'fields', sketch -> 'fields')))) s))
  end;
$$;

create function test.fault_paths(sketch jsonb) returns text language sql as $$
  select coalesce(string_agg(replace(f.path, 'sections[0].fields', ''), ' '), '')
  from app_private.form_faults(test.whole_form(sketch)) f;
$$;

create function test.compiled(sketch jsonb) returns app_private.form_plan language plpgsql as $$
begin
  assert test.fault_paths(sketch) = '', (select jsonb_agg(f)::text from app_private.form_faults(test.whole_form(sketch)) f);
  return app_private.compile_form(test.whole_form(sketch));
end;
$$;

-- Saves each of the changes in turn, and returns the evaluation with the draft's "answers".
create function test.after_saves(sketch jsonb, saves jsonb, locale jsonb default test.locale_in()) returns jsonb
language plpgsql as $$
declare
  v_plan app_private.form_plan := test.compiled(sketch);
  v_answers jsonb := '{}';
  v_flaws jsonb := '{}';
  v_changes jsonb;
begin
  for v_changes in select jsonb_path_query(saves, 'lax $[*]') loop
    select * into v_answers, v_flaws from app_private.merge_answers(v_plan, v_answers, v_flaws, v_changes, locale);
  end loop;
  return to_jsonb(app_private.evaluate_form(v_plan, v_answers, v_flaws, locale));
end;
$$;

create function test.shown_after(sketch jsonb, saves jsonb) returns text language sql as $$
  select coalesce(string_agg(r, ' '), '') from jsonb_array_elements_text(test.after_saves(sketch, saves) -> 'visible_fields') r;
$$;

create function test.problems_after(sketch jsonb, saves jsonb) returns text language sql as $$
  select coalesce(string_agg(format('%s:%s', p ->> 'path', p ->> 'code'), ' '), '')
  from jsonb_array_elements(test.after_saves(sketch, saves) -> 'problems') p;
$$;

-- What becomes of one answer: its stored JSON, "blank", or the code of its problem if it was kept as typed.
create function test.answer_outcome(field jsonb, typed jsonb, country text default 'US') returns text language sql as $$
  select case
    when e -> 'problems' = '[]' then coalesce((e #> '{answers,q}')::text, 'blank')
    when e #> '{answers,q}' = typed and e #>> '{problems,0,message}' <> '' then e #>> '{problems,0,code}'
  end
  from test.after_saves(jsonb_build_array(field || '{"ref": "q"}'), jsonb_build_object('q', typed), test.locale_in(country)) e;
$$;
