-- What read_row needs to know of the columns, worked out once.
create function app_private.reading_plan(
  columns app_private.import_column[], sheet jsonb, numbers integer[], provider_id uuid, form_code text
) returns jsonb
language sql stable as $$
  select jsonb_build_object(
    'width', cardinality(columns),
    'locale', (select jsonb_build_object('country', o.country) from app_public.providers o where o.id = provider_id),
    'isFullName', exists (
      select from unnest(columns) c where c.detail = 'name' and app_private.header_key(c.header) ~ 'full|completo'),
    'details', (select jsonb_object_agg(c.detail, true) from unnest(columns) c where c.detail is not null),
    'used', (
      select jsonb_agg(jsonb_strip_nulls(jsonb_build_object('index', c.index, 'letter', c.letter, 'detail', c.detail))
        order by c.index)
      from unnest(columns) c where c.detail is not null or c.questions <> '[]'),
    'questions', (
      select jsonb_object_agg(r.role, r.questions) from (
        select q.role, jsonb_agg(
          jsonb_strip_nulls(jsonb_build_object(
            'index', c.index, 'ref', q.ref, 'part', q.part, 'repeat', q.parent -> 'ref', 'row', t.number))
          || app_private.column_reading(q.field, sheet -> 'rows', numbers, c.index, sheet -> 'calendar')
          order by t.number, c.index)
        from unnest(columns) c, jsonb_array_elements(c.questions) n, app_private.split_target(n ->> 'target') t,
          app_private.importable_questions(provider_id, form_code) q
        where q.role::text = n ->> 'role' and q.target = t.pattern
        group by q.role) r (role, questions)));
$$;

-- A repeat's rows follow the order of their numbers, and those that are blank are left out.
create function app_private.row_answers(cells jsonb, notes jsonb, questions jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_answers jsonb := '{}';
  v_last_rows jsonb := '{}';
  v_question jsonb;
  v_cell jsonb;
  v_repeat text;
  v_path text[];
begin
  for v_index in 0 .. jsonb_array_length(questions) - 1 loop
    v_question := questions -> v_index;
    v_cell := cells -> (v_question -> 'index')::integer;
    continue when coalesce(app_private.tidy_cell(v_cell #>> '{}'), '') = '';
    v_cell := app_private.cell_answer(v_question, v_cell, notes -> (v_question ->> 'index') ->> 'shown');

    v_repeat := v_question ->> 'repeat';
    v_path := case when v_repeat is not null then array[v_repeat, '-1'] end || (v_question ->> 'ref');
    if v_last_rows -> v_repeat is distinct from v_question -> 'row' then
      v_answers := v_answers || jsonb_build_object(v_repeat, coalesce(v_answers -> v_repeat, '[]') || '[{}]');
      v_last_rows := v_last_rows || jsonb_build_object(v_repeat, v_question -> 'row');
    end if;
    if v_question ? 'part' then
      v_cell := coalesce(v_answers #> v_path, '{}') || jsonb_build_object(v_question ->> 'part', v_cell);
    end if;
    v_answers := jsonb_set(v_answers, v_path, v_cell);
  end loop;
  return v_answers;
end;
$$;

-- The details in a row, and its problems. A cell that has no value is named, and then counts as blank.
create function app_private.row_details(
  number integer, inout cells jsonb, notes jsonb, plan jsonb, out details jsonb, out problems text[]
)
language plpgsql stable as $$
declare
  v_column jsonb;
  v_note jsonb;
  v_text text;
  v_detail text;
begin
  details := '{}';
  problems := '{}';
  for v_at in 0 .. jsonb_array_length(plan -> 'used') - 1 loop
    v_column := plan -> 'used' -> v_at;
    v_text := app_private.tidy_cell(cells ->> (v_column -> 'index')::integer);
    continue when coalesce(v_text, '') = '';
    v_note := notes -> (v_column ->> 'index');
    v_detail := v_column ->> 'detail';
    if v_note ? 'problem' or v_text like '#%' and v_text ~ '^#(N/A|(REF|VALUE|NUM|NULL|DIV/0|SPILL)!|NAME[?]|##+)$' then
      problems := problems || format('The cell %s%s %s', v_column ->> 'letter', number,
        coalesce(v_note ->> 'problem', format('holds the spreadsheet error %s.', v_text)));
      cells := jsonb_set(cells, array[v_column ->> 'index'], 'null');
    elsif v_detail like '%name' and (v_note ? 'continues') is not true then
      details := details || jsonb_build_object(v_detail, concat_ws(' ', details ->> v_detail, v_text));
    elsif v_detail not like '%name' and not details ? v_detail then
      details := details || jsonb_build_object(v_detail, app_private.cell_digits(v_text, v_note ->> 'shown'));
    end if;
  end loop;
  for v_index in (plan -> 'width')::integer .. jsonb_array_length(cells) - 1 loop
    if app_private.tidy_cell(cells ->> v_index) <> '' then
      problems := problems || text 'The row has more cells than the header. '
        'Is there a separator in a cell without quotes?';
      exit;
    end if;
  end loop;
end;
$$;

-- A row of cells as write_people takes it. Its role is not settled yet, so it has answers for each.
create function app_private.read_row(number integer, cells jsonb, notes jsonb, plan jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_read record := app_private.row_details(number, cells, notes, plan);
  v_row jsonb := v_read.details;
  v_name record := app_private.read_name(v_row, plan);
  v_problems text[] := v_read.problems || v_name.problem;
  v_note text := v_name.note;
  v_phone text[];
begin
  if v_row ? 'language' and plan ->> 'export' is null then
    v_row := v_row || jsonb_build_object('language', app_private.language_in_cell(v_row ->> 'language'));
    if v_row ->> 'language' is null then
      v_problems := v_problems || format('"%s" is not a language that is known here. Give a code such as en or es.',
        left(v_read.details ->> 'language', 100));
    end if;
  end if;
  if v_row ->> 'phone' ~ '[xX#]' then
    v_phone := regexp_match(v_row ->> 'phone', '(?i)^(.*[0-9])[\s,;]*(?:ext\.?|extension|x|#)\s*([0-9]{1,6})$');
    if app_private.normalize_phone(v_row ->> 'phone', plan -> 'locale') ? 'flaw' and v_phone is not null then
      v_row := v_row || jsonb_build_object('phone', v_phone[1]);
      v_note := concat_ws(' ', v_note, format('The phone''s extension, %s, is left out.', v_phone[2]));
    end if;
  end if;
  return v_row || jsonb_build_object(
    'number', number, 'name', v_name.name, 'note', v_note, 'problems', array_remove(v_problems, null),
    'answersByRole', (
      select jsonb_object_agg(q.key, app_private.row_answers(v_read.cells, notes, q.value))
      from jsonb_each(nullif(plan -> 'questions', 'null')) q));
end;
$$;
