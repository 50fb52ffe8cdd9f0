-- A report is a pair of functions, NAME_report_layout and NAME_report_rows. They are found in the catalog, so that
-- a new one needs no line anywhere. docs/develop/reports.md says what they return.
create function app_private.report_names() returns setof text
language sql stable as $$
  select regexp_replace(p.proname, '_report_layout$', '') from pg_catalog.pg_proc p
  where p.pronamespace = 'app_private'::regnamespace and p.proname like '%\_report\_layout';
$$;

-- Without options, it is the layout by which the report is listed.
create function app_private.report_layout(name text, options jsonb default null) returns jsonb
language plpgsql stable as $$
declare
  v_layout jsonb;
begin
  if not exists (select from app_private.report_names() n where n = name) then
    perform app_hidden.fail('NOT_FOUND', 'There is no such report.');
  end if;
  execute format('select app_private.%I($1)', name || '_report_layout') into v_layout using options;
  return '{"periods": "calendar", "chart": "none", "options": [], "requires": []}'::jsonb || v_layout;
end;
$$;

-- A text, or a list of sentences, in the caller's language.
create function app_private.report_words(words jsonb) returns text
language sql stable as $$
  select string_agg(app_hidden.in_caller_language(w.text), ' ' order by w.number)
  from jsonb_path_query(words, 'lax $[*]') with ordinality w (text, number);
$$;

create function app_private.check_report_options(layout jsonb, options jsonb) returns void
language plpgsql stable as $$
declare
  v_key text;
begin
  if jsonb_typeof(options) <> 'object' then
    perform app_hidden.fail('INVALID_INPUT', 'The options of a report are a JSON object.');
  end if;
  for v_key in select k from jsonb_object_keys(options) k where not layout -> 'options' ? k loop
    perform app_hidden.fail('INVALID_INPUT', format('This report has no option "%s".', left(v_key, 40)));
  end loop;
  for v_key in select k from jsonb_array_elements_text(layout -> 'requires') k where options ->> k is null loop
    perform app_hidden.fail('INVALID_INPUT', format('This report needs the option "%s".', v_key));
  end loop;
end;
$$;
