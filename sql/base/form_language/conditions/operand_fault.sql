create function app_private.operand_fault(value jsonb, op text, kind text, field jsonb) returns text
language plpgsql stable as $$
declare
  v_type text := case kind when 'number' then 'number' when 'boolean' then 'boolean' else 'string' end;
begin
  if jsonb_typeof(value) <> v_type then
    return format('Wrong type: a %s field is compared with a %s.', app_private.answer_type(field), v_type);
  elsif app_private.has_piled_marks(value #>> '{}') then
    return 'Has too many accents or marks in a row.';
  elsif kind in ('choice', 'choices') then
    if not field @> jsonb_build_object('choices', jsonb_build_array(jsonb_build_object('value', value))) then
      return format('%s is not the value of one of the field''s choices.', value);
    end if;
  elsif op in ('contains', 'startsWith') then
    if length(value #>> '{}') not between 1 and 200 then
      return 'Must have 1 to 200 characters.';
    end if;
  elsif v_type = 'string' then
    -- Answers are compared as stored, so any other spelling could never match.
    if app_private.normalize_answer(jsonb_build_object('type', app_private.answer_type(field)), value, '{}') -> 'value'
      is distinct from to_jsonb(normalize(app_private.plain_characters(value #>> '{}')))
    then
      return format('%s is not written as a %s answer is stored%s.',
        value, app_private.answer_type(field),
        case kind when 'date' then ' (YYYY-MM-DD)' when 'time' then ' (HH:MM)' end);
    end if;
  end if;
  return null;
end;
$$;

comment on function app_private.operand_fault is 'Why a field cannot be compared with this value, or null.';
