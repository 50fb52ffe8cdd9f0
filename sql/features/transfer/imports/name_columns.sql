-- The caller's mapping, from a column's letter or header to a target, by the column's index instead.
create function app_private.chosen_targets(headers jsonb, width integer, mapping jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_chosen jsonb := '{}';
  v_indexes integer[];
  v record;
begin
  if jsonb_typeof(mapping) <> 'object' or mapping @? 'strict $.* ? (@.type() != "string")' then
    perform app_hidden.fail('INVALID_INPUT', 'Columns must map a letter or a header to what the column holds.');
  end if;
  for v in select * from jsonb_each_text(mapping) loop
    v_indexes := array(
      select i from generate_series(0, width - 1) i
      where app_private.column_letter(i) = v.key or app_private.fold_text(headers ->> i) = app_private.fold_text(v.key)
      order by app_private.column_letter(i) = v.key desc fetch first 1 row with ties);
    if cardinality(v_indexes) <> 1 or v_chosen ? v_indexes[1]::text then
      perform app_hidden.fail('INVALID_INPUT',
        format('"%s" must name one column, once. Give its letter or its header.', left(v.key, 100)));
    end if;
    v_chosen := v_chosen || jsonb_build_object(v_indexes[1], v.value);
  end loop;
  return v_chosen;
end;
$$;

create function app_private.with_target(col app_private.import_column, target text, index jsonb)
returns app_private.import_column
language plpgsql stable as $$
begin
  col.is_chosen := true;
  col.detail := (select d.detail from app_private.detail_headers() d where d.detail = target);
  col.questions := (
    select coalesce(jsonb_agg(q - 'rank' || jsonb_build_object('target', target)), '[]')
    from jsonb_array_elements(index -> ('=' || (app_private.split_target(target)).pattern)) q
    where target like 'answer:%' and target not like '%#%');
  if target = 'none' then
    col.left_out := 'you chose so';
  elsif col.detail is null and col.questions = '[]' then
    perform app_hidden.fail('INVALID_INPUT', format(
      'Column %s cannot hold "%s". Choose none, %s, or answer:REF for a question that can be imported.',
      col.letter, left(target, 100), (select string_agg(d.detail, ', ') from app_private.detail_headers() d)));
  end if;
  return col;
end;
$$;

-- What each column would hold if it were the only one of its kind.
create function app_private.name_columns(sheet jsonb, header_number integer, index jsonb, mapping jsonb)
returns app_private.import_column[]
language plpgsql stable as $$
declare
  v_headers jsonb := sheet -> 'rows' -> (header_number - 1);
  v_above jsonb := case when header_number > 1 then sheet -> 'rows' -> (header_number - 2) end;
  v_notes jsonb := sheet -> 'notes' -> (header_number - 1)::text;
  -- In a text file, a cell beyond the header is more likely a stray separator than a column.
  v_width integer := case when sheet ? 'calendar'
    then (select max(jsonb_array_length(r)) from jsonb_array_elements(sheet -> 'rows') r)
    else jsonb_array_length(v_headers) end;
  v_chosen jsonb;
  v_columns app_private.import_column[] := '{}';
  v_group text;
  v_other text;
  v_seen text[] := '{}';
  v app_private.import_column;
begin
  if v_width > 2000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A sheet may have at most 2,000 columns.');
  end if;
  -- A lone text at the start of the row above is a title.
  if (select bool_and(a = v_above ->> 0) from jsonb_array_elements_text(v_above) a where a <> '') then
    v_above := null;
  end if;
  v_chosen := app_private.chosen_targets(v_headers, v_width, coalesce(mapping, '{}'));
  for v_index in 0 .. v_width - 1 loop
    v := null;
    v.index := v_index;
    v.letter := app_private.column_letter(v_index);
    v.header := coalesce(app_private.tidy_cell(v_headers ->> v_index), '');
    v.is_chosen := false;
    v.continues := coalesce(v_notes -> v_index::text ? 'continues', false);
    select d.detail, coalesce(d.is_hint, false) into v.detail, v.is_hint from app_private.detail_named(v.header) d;

    -- A label above the header holds until the next. One in the header holds for the contact details that follow.
    if app_private.tidy_cell(v_above ->> v_index) <> '' then
      v_group := case when app_private.names_someone_else(v_above ->> v_index) then v_above ->> v_index end;
    end if;
    if coalesce(v.detail, '') !~ 'name|phone|email' and app_private.header_key(v.header) !~ '^(relation|parentesco)'
      or v.detail = 'email' and 'email' <> all (v_seen)
    then
      -- Before any detail, a "Reference" is the row's own number.
      v_other := case when app_private.names_someone_else(v.header) and (v_seen <> '{}' or v.header !~* 'referen')
        then v.header end;
      v.questions := app_private.questions_named(index, v.header);
    elsif v_other is null then
      v.questions := app_private.questions_named(index, v.header);
    end if;

    if v_chosen ? v_index::text then
      v.is_hint := false;
      v := app_private.with_target(v, v_chosen ->> v_index::text, index);
    elsif v.questions is null or v_group <> v.header then
      v.detail := null;
      v.questions := app_private.questions_named(index, concat_ws(' ', coalesce(v_group, v_other), v.header));
      v.left_out := format('it seems to belong to "%s"', left(coalesce(v_group, v_other), 100));
    end if;
    if v.detail is not null then
      v_seen := v_seen || v.detail;
    end if;
    v_columns := v_columns || v;
  end loop;
  return v_columns;
end;
$$;
