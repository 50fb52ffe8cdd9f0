create function app_private.folded_name_parts(name text) returns text[]
language sql immutable as $$
  select array_remove(regexp_split_to_array(app_private.fold_text(left(name, 1000)), '[\s,.-]+'), '');
$$;

-- "Rivera, Ana" is Ana Rivera, and "Ana Rivera, Jr." stays. Null if the commas allow no one reading.
create function app_private.name_in_order(name text) returns text
language plpgsql immutable as $$
declare
  v_suffix text := coalesce(substring(name from
    '(?i)(?:,\s*(?:jr|sr|ii|iii|iv|esq|m\.?d|ph\.?\s?d|psy\.?d|r\.?n|dds|cpa|mba|msw|lcsw|lmft)\.?)+$'), '');
  v_parts text[] := regexp_split_to_array(btrim(left(name, length(name) - length(v_suffix)), ', '), '\s*,\s*');
begin
  return case cardinality(v_parts)
    when 1 then v_parts[1] || v_suffix
    when 2 then v_parts[2] || ' ' || v_parts[1] || v_suffix
  end;
end;
$$;

-- The name in a row's details. `plan` says how the columns stand to each other.
create function app_private.read_name(details jsonb, plan jsonb, out name text, out note text, out problem text)
language plpgsql immutable as $$
declare
  v_last text := nullif(concat_ws(' ', details ->> 'last_name', details ->> 'second_last_name'), '');
  v_words text[];
  v_last_words text[];
begin
  name := details ->> 'name';
  if name is null then
    name := concat_ws(' ', details ->> 'first_name', details ->> 'middle_name', v_last);
  elsif v_last is not null and not plan -> 'details' ? 'first_name' then
    -- A lone "Name" beside "Last name" is the first name, unless it has the last name in it.
    v_words := app_private.folded_name_parts(name);
    v_last_words := app_private.folded_name_parts(v_last);
    if v_words = v_last_words or not v_words && v_last_words then
      name := concat_ws(' ', name, details ->> 'middle_name', v_last);
    end if;
    if not v_words @> v_last_words and (v_words && v_last_words or plan @> '{"isFullName": true}') then
      problem := 'The columns of the name and the last name do not agree.';
    end if;
  end if;

  if name like '%,%' and details ? 'name' and plan ->> 'export' is null then
    if app_private.name_in_order(name) is null then
      problem := 'The name has several commas. Write it with the first name first.';
    elsif app_private.name_in_order(name) <> name then
      note := format('The name was written "%s".', left(name, 300));
      name := app_private.name_in_order(name);
    end if;
  end if;
end;
$$;
