create function app_private.compare_values(op text, one jsonb, other jsonb) returns boolean
language plpgsql immutable as $$
declare
  v_one text := one #>> '{}';
  v_other text := other #>> '{}';
  v_order integer := case
    when jsonb_typeof(one) = 'number' and jsonb_typeof(other) = 'number'
      then (one > other)::integer - (one < other)::integer
    when v_one < v_other collate "C" then -1
    when v_one > v_other collate "C" then 1
    when v_one = v_other then 0
  end;
begin
  if op = 'in' then
    return exists (select from app_private.json_items('[]' || one) i where other @> i.item);
  end if;
  return case op
    when 'answered' then to_jsonb(one is not null) = other
    when 'eq' then one @> other and other @> one
    when 'ne' then not (one @> other and other @> one)
    when 'lt' then v_order < 0
    when 'lte' then v_order <= 0
    when 'gt' then v_order > 0
    when 'gte' then v_order >= 0
    when 'startsWith' then starts_with(v_one, v_other)
    when 'contains' then case jsonb_typeof(one) when 'array' then one @> other else strpos(v_one, v_other) > 0 end
  end;
end;
$$;

comment on function app_private.compare_values is 'Compares two values of a formula. Null if either is blank.';
