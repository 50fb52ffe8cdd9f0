-- The named sheet, or else the first that has a header row.
create function app_private.choose_sheet(sheets jsonb, name text, out rows jsonb, out header_number integer, out warnings text[])
language plpgsql stable as $$
declare
  v_sheet jsonb;
  v_number integer;
begin
  if jsonb_typeof(sheets) is distinct from 'array'
    or sheets @? 'strict $[*] ? (!(@.rows.type() == "array") || (@.rows.type() == "array") is unknown)'
    or sheets @? 'strict $[*].rows[*] ? (@.type() != "array")'
  then
    perform app_hidden.fail('INVALID_INPUT', 'Sheets must be a list of {name, rows}, and each row a list of cells.');
  end if;

  warnings := '{}';
  for v_sheet in select s from jsonb_array_elements(sheets) s where name is null or lower(s ->> 'name') = lower(name) loop
    v_number := app_private.header_number(v_sheet -> 'rows');
    if rows is null and v_number is not null then
      rows := v_sheet -> 'rows';
      header_number := v_number;
    elsif v_number is not null then
      warnings := warnings || format('The sheet "%s" is left out. Import it by its name.', v_sheet ->> 'name');
    end if;
  end loop;

  if not found and name is not null then
    perform app_hidden.fail('INVALID_INPUT', format('There is no sheet "%s".', left(name, 100)));
  elsif rows is null then
    perform app_hidden.fail('INVALID_INPUT', 'No header row was found. One of the first 100 rows must have a cell "Email", beside "Name" or "First name" and "Last name".');
  end if;
end;
$$;
