create function app_private.value_of_kind(value jsonb, kind text) returns jsonb
language plpgsql immutable as $$
begin
  if value in ('null', '""', '[]') then
    return null;
  elsif kind in ('choices', 'items') then
    return '[]' || value;
  end if;
  return case when case kind
    when 'presence' then true
    when 'number' then jsonb_typeof(value) = 'number'
    when 'boolean' then jsonb_typeof(value) = 'boolean'
    when 'time' then value #>> '{}' ~ '^([01][0-9]|2[0-3]):[0-5][0-9]$'
    when 'date' then value #>> '{}' ~ '^(?!0000)[0-9]{4}-[0-9]{2}-[0-9]{2}$'
      and jsonb_path_exists(value, '$.datetime("YYYY-MM-DD")', silent => true)
    else jsonb_typeof(value) = 'string'
  end then value end;
end;
$$;

comment on function app_private.value_of_kind is
  'The value, or null if it is blank or of another kind. Match rules and actions also meet answers to other versions
of a form, in which a ref may have had another type.';
