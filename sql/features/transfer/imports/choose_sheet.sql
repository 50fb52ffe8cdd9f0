create function app_private.check_sheets(sheets jsonb) returns void
language plpgsql stable as $$
begin
  if jsonb_typeof(sheets) is distinct from 'array'
    or sheets @? 'strict $[*] ? (!(@.rows.type() == "array") || (@.rows.type() == "array") is unknown)'
    or sheets @? 'strict $[*].rows[*] ? (@.type() != "array")'
  then
    perform app_hidden.fail('INVALID_INPUT', 'Sheets must be a list of {name, rows}, and each row a list of cells.');
  end if;
end;
$$;

-- The named sheet, or else the first that holds people: it has a header row, with an address below.
create function app_private.choose_sheet(
  sheets jsonb, name text, without_email boolean, out sheet jsonb, out header_number integer, out warnings text[]
)
language plpgsql stable as $$
declare
  v_index integer;
begin
  perform app_private.check_sheets(sheets);
  select s.index, coalesce(s.known, s.likely) into v_index, header_number
  from (
    select i.index, i.item, app_private.header_number(i.item -> 'rows', without_email) as known,
      app_private.likely_header_number(i.item -> 'rows') as likely
    from app_private.json_items(sheets) i where name is null or lower(i.item ->> 'name') = lower(name) offset 0) s
  order by coalesce(s.known, s.likely) is null, s.item @> '{"hidden": true}',
    coalesce(app_private.fold_text(s.item ->> 'name'), '') ~ 'instruc|read ?me|e[xj][ae]mpl|sample',
    s.likely is null, s.known is null, s.index
  limit 1;

  if not found and name is not null then
    perform app_hidden.fail('INVALID_INPUT', format('There is no sheet "%s". The sheets are %s.',
      left(name, 100), left(jsonb_path_query_array(sheets, '$[*].name')::text, 1000)));
  elsif header_number is null and without_email then
    perform app_hidden.fail('INVALID_INPUT',
      'No header row was found. One of the first 100 rows must have a cell "Name", or "First name" and "Last name".');
  elsif header_number is null then
    perform app_hidden.fail('INVALID_INPUT', 'No header row was found. One of the first 100 rows must have a cell '
      '"Email", beside "Name" or "First name" and "Last name". For people who have no address, '
      'choose to import without email.');
  end if;
  sheet := sheets -> v_index;
  warnings := array(
    select format('The sheet "%s" is left out. If it holds people, import it by its name.', i.item ->> 'name')
    from app_private.json_items(sheets) i where name is null and i.index <> v_index and i.item -> 'rows' <> '[]');
end;
$$;
