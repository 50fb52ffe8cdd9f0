-- The definition with each {form: CODE} among its lists replaced by that form's list, if there is one.
create function app_private.with_borrowed_lists(provider_id uuid, definition jsonb) returns jsonb
language plpgsql stable as $$
begin
  if jsonb_typeof(definition -> 'lists') is distinct from 'object' then
    return definition;
  end if;
  perform app_private.check_form_limit(count(*), 200, 'A form may have at most %s lists.', 'lists')
  from jsonb_object_keys(definition -> 'lists');
  return definition || jsonb_build_object('lists', (
    select coalesce(jsonb_object_agg(l.key, coalesce(case when l.value = jsonb_build_object('form', l.value ->> 'form')
      then (app_private.available_form(provider_id, l.value ->> 'form')).definition -> 'lists' -> l.key end,
      l.value)), '{}')
    from jsonb_each(definition -> 'lists') l));
end;
$$;
