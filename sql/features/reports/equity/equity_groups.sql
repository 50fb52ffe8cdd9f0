-- The newest wording of the question to compare by. Everyone's answer is read, so a restricted one is for admins.
create function app_private.equity_field(caller app_public.people, form_code text, ref text) returns jsonb
language plpgsql stable as $$
#variable_conflict use_variable
declare
  v record;
begin
  select (array_agg(q.field order by f.version desc))[1] as field, bool_or(q.restricted) as restricted into v
  from app_public.forms f join app_private.form_questions q on q.form_id = f.id
  where f.provider_id = caller.provider_id and f.code = form_code and q.ref = ref and q.parent_ref is null;
  if v.field is null then
    perform app_hidden.fail('NOT_FOUND', 'No version of that form has that field.');
  elsif v.field ->> 'type' not in ('choice', 'yes_no') then
    perform app_hidden.fail('INVALID_INPUT', 'An equity report compares the values of a choice or yes/no field.');
  elsif v.restricted and caller.role <> 'admin' then
    perform app_hidden.fail('FORBIDDEN', 'Only an admin can report on a restricted field.');
  end if;
  return v.field;
end;
$$;

-- Every group that an answer can fall in. Each answer is in exactly one, so groups add up to the total.
create function app_private.equity_groups(field jsonb) returns table ("position" integer, value text, label jsonb)
language sql stable as $$
  select c.index, c.item ->> 'value', c.item -> 'label' from app_private.json_items(field -> 'choices') c
  union all
  select g.position, g.value, g.label from (values
    (1, 'true', '{"en": "Yes", "es": "Sí"}'::jsonb, field ->> 'type' = 'yes_no'),
    (2, 'false', '{"en": "No", "es": "No"}', field ->> 'type' = 'yes_no'),
    (1001, '$several', '{"en": "More than one", "es": "Más de una"}', field @> '{"multiple": true}'),
    (1002, '$other', '{"en": "Another answer", "es": "Otra respuesta"}', true),
    (1003, '$unanswered', '{"en": "Not answered", "es": "Sin respuesta"}', true)
  ) g (position, value, label, applies) where g.applies;
$$;

-- Words that someone typed could name them, so they are only ever "$other".
create function app_private.equity_group_of(answer jsonb, known text[]) returns text
language sql immutable as $$
  select case when answer is null then '$unanswered' when answer -> 1 is not null then '$several'
    when answer ->> 0 = any (known) then answer ->> 0 else '$other' end;
$$;
