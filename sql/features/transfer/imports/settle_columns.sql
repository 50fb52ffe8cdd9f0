create function app_private.column_title(col app_private.import_column) returns text
language sql immutable as $$
  select case when col.header = '' then col.letter else format('"%s" (%s)', left(col.header, 100), col.letter) end;
$$;

-- Where several columns name one detail, a chosen one wins, then a plain header, then the first.
-- The parts of a name are joined, and a phone number stands in for a blank one just before it.
create function app_private.settle_details(inout columns app_private.import_column[], out conflict text)
language plpgsql stable as $$
declare
  v_holders jsonb := '{}';
  v_first app_private.import_column;
  v app_private.import_column;
begin
  for v in
    select * from unnest(columns) c where c.detail is not null order by c.is_chosen desc, c.is_hint, c.index
  loop
    v_first := columns[(v_holders -> v.detail)::integer + 1];
    if v.is_hint and v.questions <> '[]' and v.detail !~ 'name|email' then
      v.detail := null;
    elsif v_first.index is null then
      v_holders := v_holders || jsonb_build_object(v.detail, v.index);
    elsif v.is_chosen or not v_first.is_chosen and lower(v.header) = lower(v_first.header) then
      if not (v.detail ~ 'name|phone' and (v.is_chosen or v.continues)) then
        conflict := format('Two columns hold the %s: %s and %s. Remove one, or say what each holds.',
          replace(v.detail, '_', ' '), app_private.column_title(v_first), app_private.column_title(v));
      end if;
    elsif v.detail <> 'phone' or v_first.is_chosen or v.is_hint or v.questions <> '[]'
      or columns[v.index].detail is distinct from 'phone'
    then
      v.left_out := format('%s gives the %s', app_private.column_title(v_first), replace(v.detail, '_', ' '));
      v.detail := null;
    end if;
    -- A form prefills the other details from the person, but cannot split a name.
    if v.detail not like '%\_name' and not v.is_hint then
      v.questions := '[]';
    end if;
    columns[v.index + 1] := v;
  end loop;
end;
$$;

-- A whole name beside a first name may be someone else's. It counts only if the rows show that it is not.
create function app_private.settle_name(
  inout columns app_private.import_column[], rows jsonb, numbers integer[], out conflict text
)
language plpgsql stable as $$
declare
  v_name app_private.import_column := (select c from unnest(columns) c where c.detail = 'name' limit 1);
  v_first app_private.import_column := (select c from unnest(columns) c where c.detail = 'first_name' limit 1);
  v_last app_private.import_column := (select c from unnest(columns) c where c.detail = 'last_name' limit 1);
  v_loser text;
  v app_private.import_column;
begin
  if v_name.index is null then
    return;
  elsif v_first.index is null then
    v_loser := case when v_last.index is null then 'middle_name' end;
  elsif v_name.is_chosen and not v_first.is_chosen then
    v_loser := '%\_name';
  elsif (
    select bool_and(w.whole @> w.parts) from unnest(numbers) n, lateral (values (
      app_private.folded_name_parts(rows -> (n - 1) ->> v_name.index),
      app_private.folded_name_parts(
        concat_ws(' ', rows -> (n - 1) ->> v_first.index, rows -> (n - 1) ->> v_last.index))
    )) w (whole, parts)
    where w.whole <> '{}' and w.parts <> '{}') is not false
  then
    return;
  elsif v_last.index is not null and not v_name.is_chosen then
    v_loser := 'name';
  else
    conflict := format('The columns %s and %s give different names. Remove one, or say what each holds.',
      app_private.column_title(v_name), app_private.column_title(v_first));
  end if;

  for v in select * from unnest(columns) c where c.detail like v_loser and not c.is_chosen loop
    v.detail := null;
    v.left_out := 'the name is taken from ' || case v_loser
      when 'name' then app_private.column_title(v_first) || ' and ' || app_private.column_title(v_last)
      else app_private.column_title(v_name) end;
    columns[v.index + 1] := v;
  end loop;
end;
$$;

-- A column answers one question of a form, and a question has one column. A chosen column wins.
create function app_private.settle_questions(inout columns app_private.import_column[], out conflict text)
language plpgsql stable as $$
declare
  v_holders jsonb := '{}';
  v_first app_private.import_column;
  v_target text;
  v app_private.import_column;
begin
  for v in select * from unnest(columns) c where c.questions <> '[]' order by c.is_chosen desc, c.index loop
    select coalesce(conflict, min(s.message)) into conflict from (
      select format('Several questions of %s are titled "%s". Head the column with one of their refs: %s.',
        q ->> 'form', left(v.header, 100), string_agg(substr(q ->> 'target', 8), ', '))
      from jsonb_array_elements(v.questions) q group by q -> 'role', q ->> 'form' having count(*) > 1) s (message);
    for v_target in select distinct q ->> 'target' from jsonb_array_elements(v.questions) q loop
      v_first := columns[(v_holders -> v_target)::integer + 1];
      if v_first.index is null then
        v_holders := v_holders || jsonb_build_object(v_target, v.index);
      elsif v_first.is_chosen and not v.is_chosen then
        v.questions := '[]';
        v.left_out := format('%s answers its question', app_private.column_title(v_first));
        columns[v.index + 1] := v;
      else
        conflict := format('Two columns answer the question "%s": %s and %s. Remove one, or say what each holds.',
          substr(v_target, 8), app_private.column_title(v_first), app_private.column_title(v));
      end if;
    end loop;
  end loop;
end;
$$;

-- The columns once they no longer compete, or why that takes a person.
create function app_private.settle_columns(
  inout columns app_private.import_column[], rows jsonb, numbers integer[], without_email boolean, out conflict text
)
language sql stable as $$
  select q.columns, coalesce(d.conflict, n.conflict, q.conflict, case
    when not without_email and not exists (select from unnest(q.columns) c where c.detail = 'email')
    then 'No header row with a cell "Email" was found. Head the column of addresses so, or say which it is.' end)
  from app_private.settle_details(columns) d, app_private.settle_name(d.columns, rows, numbers) n,
    app_private.settle_questions(n.columns) q;
$$;
