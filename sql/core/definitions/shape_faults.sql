create function app_private.shape_faults(value jsonb, path text, keys jsonb) returns setof app_public.definition_fault
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
declare
  v record;
  v_message text;
begin
  if jsonb_typeof(value) is distinct from 'object' then
    return next (path, 'Must be an object.'::text);
    return;
  end if;

  for v in
    select key, app_private.key_path(path, key) as path, e.value as given,
      rtrim(k.value, '!') as type, k.value like '%!' as required
    from jsonb_each(shape_faults.value) e
    full join jsonb_each_text(keys) k using (key)
    where e.value is not null or k.value like '%!'
    order by key
  loop
    v_message := case
      when v.type is null then format('Unknown key %s.', to_jsonb(v.key))
      when v.given is null then format('%s is required.', to_jsonb(v.key))
      when v.type in ('any', 'text') then null
      when v.type = 'integer' then
        case when v.given::text !~ '^-?[0-9]{1,9}$' then 'Must be a whole number of at most nine digits.' end
      when v.type <> jsonb_typeof(v.given) then 'Must be ' || case v.type
        when 'boolean' then 'true or false' when 'array' then 'a list' when 'object' then 'an object'
        else 'a ' || v.type end || '.'
      when v.type = 'string' and v.required and app_private.trim_text(v.given #>> '{}') = '' then 'Must not be blank.'
    end;
    if v_message is not null then
      return next (v.path, v_message);
    elsif v.type = 'text' and (v.required or v.given <> '""') then
      return query select * from app_private.text_faults(v.given, v.path);
    end if;
  end loop;
end;
$$;

comment on function app_private.shape_faults is
  'Unknown, missing and mistyped keys of an object. keys maps each allowed key to string, text, boolean, integer,
number, array, object or any, followed by "!" when it is required.';
