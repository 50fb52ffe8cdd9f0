create function app_private.comparison_kind(field jsonb) returns text
language plpgsql stable as $$
begin
  if field @> '{"type": "choice", "multiple": true}' then
    return 'choices';
  end if;
  return (select t.compares_as from app_private.field_types t where t.type = app_private.answer_type(field));
end;
$$;

comment on function app_private.comparison_kind is 'The row of comparison_kinds that applies to a field.';
