-- `options` may hold onConflict, role, form, sheet, answers, invite and dryRun.
create function app_private.import_sheets(caller app_public.people, sheets jsonb, options jsonb) returns app_public.import_report
language plpgsql volatile set jit = off as $$
declare
  v_sheet record := app_private.choose_sheet(sheets, options ->> 'sheet');
  v_headers jsonb := v_sheet.rows -> (v_sheet.header_number - 1);
  v_columns jsonb;
  v_details jsonb;
  v_questions jsonb;
  v_report app_public.import_report;
begin
  if options ->> 'onConflict' not in ('error', 'skip', 'update') then
    perform app_hidden.fail('INVALID_INPUT', 'On conflict, choose error, skip or update.');
  elsif jsonb_array_length(v_headers) > 2000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A sheet may have at most 2,000 columns.');
  end if;
  v_columns := app_private.match_columns(caller.provider_id, v_headers, options ->> 'form', options -> 'answers' is distinct from 'false');
  v_details := v_columns -> 'details';
  v_questions := v_columns -> 'questions';

  v_report := app_private.write_people(
    caller,
    array(
      select app_private.read_row(r.number::integer, r.cells, v_headers, v_details, v_questions)
      from jsonb_array_elements(v_sheet.rows) with ordinality r (cells, number)
      -- A printed list repeats its header on each page.
      where r.number > v_sheet.header_number and r.cells <> v_headers
        and exists (select from jsonb_array_elements_text(r.cells) c where app_private.trim_text(c) <> '')
      limit 50001),
    (options ->> 'onConflict')::app_public.conflict_mode,
    case when options ->> 'role' is not null then app_private.role_named(options ->> 'role') end,
    options ->> 'form', options @> '{"invite": true}', options @> '{"dryRun": true}');

  if cardinality(v_report.rows) = 0 then
    perform app_hidden.fail('INVALID_INPUT', format('There are no people below the header in row %s.', v_sheet.header_number));
  end if;
  v_report.warnings := v_sheet.warnings || array(select jsonb_array_elements_text(v_columns -> 'warnings'))
    || app_private.role_warnings(v_report.rows, v_headers, v_questions)
    || array(select 'There is no "Role" column, so new people are guests.' where not v_details ? 'role' and options ->> 'role' is null);
  return v_report;
end;
$$;

-- A column may be a question for one role and not for another.
create function app_private.role_warnings(rows app_public.import_row[], headers jsonb, questions jsonb) returns text[]
language sql stable as $$
  select array(
    select format('The column "%s" is left out for each %s: it is not in their form.', headers ->> c.index::integer, r.role)
    from (select distinct r.role from unnest(rows) r where not app_hidden.is_staff(r.role)) r,
      (select distinct jsonb_path_query(questions, '$.*[*].index')) c (index)
    where not coalesce(questions -> r.role::text, '[]') @> jsonb_build_array(jsonb_build_object('index', c.index))
      and coalesce(app_private.detail_named(headers ->> c.index::integer), '') not like '%\_name'
    order by c.index, r.role);
$$;

create function app_hidden.import_people(sheets jsonb, options jsonb default '{}') returns app_public.import_report
language sql volatile security definer set search_path = '' as $$
  select app_private.import_sheets(app_private.require_staff(), sheets, coalesce(options, '{}'));
$$;

comment on function app_hidden.import_people is
  'Imports people from [{name, rows}], each row a list of cells. If any row is bad, nothing is saved and the report says why.';
grant execute on function app_hidden.import_people to hosthome_api;
