-- A date that lost its format is Excel's count of days.
-- Several choices in one cell are split at semicolons or line breaks, or else at commas outside a label.
create function app_private.cell_answer(field jsonb, cell jsonb) returns jsonb
language sql stable as $$
  select case
    when field ->> 'type' = 'date' and cell #>> '{}' ~ '^[1-6][0-9]{4}$' then to_jsonb(date '1899-12-30' + (cell #>> '{}')::integer)
    when field -> 'multiple' is distinct from 'true' then cell
    when app_private.resolve_choices(field - 'allowOther', jsonb_build_array(cell)) <> '[null]' then cell
    else to_jsonb(regexp_split_to_array(cell #>> '{}', case when cell #>> '{}' ~ '[;\n]' then '[;\n]' else ',' end))
  end;
$$;

create function app_private.row_answers(cells jsonb, questions jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_answers jsonb := '{}';
  v_question jsonb;
  v_cell jsonb;
begin
  for v_index in 0 .. jsonb_array_length(questions) - 1 loop
    v_question := questions -> v_index;
    v_cell := cells -> (v_question -> 'index')::integer;
    continue when coalesce(app_private.trim_text(v_cell #>> '{}'), '') = '';
    v_answers := v_answers || jsonb_build_object(v_question ->> 'ref', case
      when v_question ->> 'part' is null then app_private.cell_answer(v_question -> 'field', v_cell)
      else coalesce(v_answers -> (v_question ->> 'ref'), '{}') || jsonb_build_object(v_question ->> 'part', v_cell)
    end);
  end loop;
  return v_answers;
end;
$$;

-- A row of cells as write_people takes it. Its role is not settled yet, so it has answers for each.
create function app_private.read_row(number integer, cells jsonb, headers jsonb, details jsonb, questions jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_row jsonb := (select jsonb_object_agg(d.key, cells ->> d.value::integer) from jsonb_each(details) d);
begin
  v_row := v_row || jsonb_build_object(
    'number', number,
    'name', coalesce(
      nullif(app_private.trim_text(v_row ->> 'name'), ''), concat_ws(' ', v_row ->> 'first_name', v_row ->> 'middle_name', v_row ->> 'last_name')),
    'answersByRole', (select jsonb_object_agg(q.key, app_private.row_answers(cells, q.value)) from jsonb_each(questions) q));
  -- A lone "Name" beside "Last name" is the first name.
  if details ?& '{name,last_name}' and not details ? 'first_name' and app_private.header_key(headers ->> (details -> 'name')::integer) = 'name'
    and strpos(v_row ->> 'name', app_private.trim_text(v_row ->> 'last_name')) = 0
  then
    v_row := v_row || jsonb_build_object('name', concat_ws(' ', v_row ->> 'name', v_row ->> 'last_name'));
  end if;
  if v_row @? 'strict $.** ? (@ like_regex "^#(N/A|(REF|VALUE|NUM|NULL|DIV/0|SPILL)!|NAME[?])$")' then
    return v_row || '{"problem": "A cell holds a spreadsheet error, such as #N/A."}';
  end if;
  for v_index in jsonb_array_length(headers) .. jsonb_array_length(cells) - 1 loop
    if app_private.trim_text(cells ->> v_index) <> '' then
      return v_row || '{"problem": "The row has more cells than the header. Is there a separator in a cell without quotes?"}';
    end if;
  end loop;
  return v_row;
end;
$$;
