-- The columns of a sheet, and their description for the report. A refusal carries it too, so that staff can mend it.
create function app_private.read_columns(
  provider_id uuid, sheets jsonb, sheet jsonb, header_number integer, numbers integer[], options jsonb,
  out columns app_private.import_column[], out layout jsonb
)
language plpgsql stable as $$
declare
  v_index jsonb := '{}';
  v_conflict text;
  v app_private.import_column;
begin
  if options -> 'answers' is distinct from 'false' then
    v_index := app_private.question_index(provider_id, options ->> 'form');
  end if;
  columns := app_private.name_columns(sheet, header_number, v_index, nullif(options -> 'columns', 'null'));
  if app_private.export_headed(sheet -> 'rows' -> (header_number - 1)) is not null then
    for v in select * from unnest(columns) c
      where c.detail is null and not c.is_chosen and c.header ~ '^(_|(Status|Enrollment|Stage|Created at|ID)$)'
    loop
      v.questions := '[]';
      v.left_out := '';
      columns[v.index + 1] := v;
    end loop;
  end if;
  select s.columns, s.conflict into columns, v_conflict
  from app_private.settle_columns(columns, sheet -> 'rows', numbers, options @> '{"withoutEmail": true}') s;

  layout := app_private.describe_columns(
    columns, sheet -> 'rows', case when v_conflict is null then numbers end, provider_id, options ->> 'form'
  ) || jsonb_build_object('sheet', sheet -> 'name', 'headerRow', header_number,
    'sheets', jsonb_path_query_array(sheets, 'strict $[*] ? (@.rows.size() > 0).name', silent => true));
  if v_conflict is not null then
    perform app_hidden.fail('INVALID_INPUT', v_conflict, jsonb_build_object('layout', layout));
  end if;
end;
$$;

-- `options` may hold onConflict, role, form, sheet, columns, answers, invite, withoutEmail and dryRun.
create function app_private.import_sheets(caller app_public.people, sheets jsonb, options jsonb)
returns app_public.import_report
language plpgsql volatile set jit = off as $$
declare
  v_chosen record := app_private.choose_sheet(sheets, options ->> 'sheet', options @> '{"withoutEmail": true}');
  v_rows jsonb := v_chosen.sheet -> 'rows';
  v_notes jsonb := v_chosen.sheet -> 'notes';
  v_people record := app_private.people_rows(v_rows, v_chosen.header_number);
  v_export text := app_private.export_headed(v_rows -> (v_chosen.header_number - 1));
  -- Responses say what was so when they were submitted, which must not replace what is so now.
  v_is_history boolean := (v_export = 'responses' and options ->> 'onConflict' = 'update') is true;
  -- Our own export of people holds those who have no address too.
  v_without_email boolean := options @> '{"withoutEmail": true}' or v_export is not distinct from 'people';
  v_read record;
  v_plan jsonb;
  v_report app_public.import_report;
begin
  if options ->> 'onConflict' not in ('error', 'skip', 'update') then
    perform app_hidden.fail('INVALID_INPUT', 'On conflict, choose error, skip or update.');
  elsif v_people.numbers = '{}' then
    perform app_hidden.fail('INVALID_INPUT',
      format('There are no people below the header in row %s.', v_chosen.header_number));
  end if;
  perform app_private.check_people_count(cardinality(v_people.numbers));
  v_read := app_private.read_columns(
    caller.provider_id, sheets, v_chosen.sheet, v_chosen.header_number, v_people.numbers, options);
  v_plan := jsonb_build_object('export', v_export) || app_private.reading_plan(
    v_read.columns, v_chosen.sheet, v_people.numbers, caller.provider_id, options ->> 'form');

  v_report := app_private.write_people(
    caller,
    array(
      select app_private.read_row(n, v_rows -> (n - 1), v_notes -> (n - 1)::text, v_plan)
        || case when v_is_history then jsonb '{"isHistory": true, "phone": null, "language": null}' else '{}' end
      from unnest(v_people.numbers) n),
    (options ->> 'onConflict')::app_public.conflict_mode,
    case when options ->> 'role' is not null then app_private.role_named(options ->> 'role') end,
    options ->> 'form', options @> '{"invite": true}', options @> '{"dryRun": true}', v_without_email or v_is_history);

  v_report.layout := v_read.layout;
  v_report.warnings := v_chosen.warnings || case
    when v_is_history then '{"This is an export of past responses, so it updates nobody."}'
    else app_private.column_warnings(v_read.columns, v_rows, v_people.numbers)
      || app_private.role_warnings(v_report.rows, v_read.columns)
      || array(
        select distinct format('Column %s has only numbers, which are read as a spreadsheet''s counts of days. '
          'Check the dates.', app_private.column_letter(i::integer))
        from jsonb_path_query(v_plan, '$.questions.*[*] ? (exists(@.dayZero)).index') i)
      || array(
        select 'There is no "Role" column, so new people are guests.'
        where not v_plan -> 'details' ? 'role' and options ->> 'role' is null)
  end || v_people.warnings || v_report.warnings || array(
    select 'Some rows have no email address. If those people have none, choose to import without email.'
    where not (v_without_email or v_is_history)
      and exists (select from unnest(v_report.rows) r where r.email is null));
  return v_report;
end;
$$;

create function app_hidden.import_people(sheets jsonb, options jsonb default '{}') returns app_public.import_report
language sql volatile security definer set search_path = '' as $$
  select app_private.import_sheets(app_private.require_staff(), sheets, coalesce(options, '{}'));
$$;

comment on function app_hidden.import_people is
  'Imports people from [{name, rows}], each row a list of cells. '
  'If any row is bad, nothing is saved and the report says why.';
grant execute on function app_hidden.import_people to hosthome_api;
