create function app_private.compile_field(field jsonb) returns jsonb
language plpgsql stable as $$
declare
  -- Every save loads the plan, so it carries nothing that only a screen needs.
  v_field jsonb := field - '{title,description,itemTitle,labels,order,accept,prefill,identifying,restricted,shareable,
    reportOnly,required,visibleIf,editableIf,jumps,validIf,requiredMessage,invalidMessage,calculate,display,narrowBy,
    grid}'::text[];
begin
  if field ->> 'type' = 'repeat' then
    v_field := v_field || jsonb_build_object('fields', (
      select jsonb_object_agg(c.item ->> 'ref', app_private.compile_field(c.item))
      from app_private.json_items(field -> 'fields') c));
  else
    v_field := v_field - 'ref';
  end if;
  if field ? 'editableIf' or field @? '$.fields[*].editableIf' then
    v_field := v_field || jsonb_build_object('lock',
      case when field ->> 'ref' in (select app_private.condition_refs(field -> 'editableIf')) then 'self'
        else 'others' end);
  end if;
  return v_field;
end;
$$;

comment on function app_private.compile_field is 'What is needed of a field to check a change to it.';
