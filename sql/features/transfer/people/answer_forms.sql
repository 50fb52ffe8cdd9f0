-- The form that each role's answers are for: the named one if its workflow has it, else its first.
create function app_private.answer_forms(provider_id uuid, form_code text)
returns table (role app_public.role, code text, form_id uuid)
language plpgsql stable as $$
begin
  return query select distinct on (w.role) w.role, f.code, f.id
  from app_public.workflows w
  cross join jsonb_path_query(w.definition, '$.groups[*].tasks[*] ? (@.kind == "form").form')
    with ordinality t (code, position)
  join app_public.forms f on f.provider_id = w.provider_id and f.code = t.code #>> '{}' and f.status = 'available'
  where w.provider_id = answer_forms.provider_id and w.status = 'available' and f.code = coalesce(form_code, f.code)
  order by w.role, t.position;
  if not found and form_code is not null then
    perform app_hidden.fail('NOT_FOUND',
      format('No workflow has an available form %s.', to_jsonb(left(form_code, 100))));
  end if;
end;
$$;
