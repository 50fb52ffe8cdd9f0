-- A form, or a part of one, with keys set on its fields. `patches` are by ref, and null removes a key.
create function app_private.patch_fields(node jsonb, patches jsonb, depth integer default 0) returns jsonb
language plpgsql immutable as $$
declare
  v_key text := case depth when 0 then 'sections' else 'fields' end;
  v_patch jsonb := case when depth > 1 then patches -> (node ->> 'ref') end;
begin
  if patches is null or jsonb_typeof(node) <> 'object' then
    return node;
  end if;
  if depth < 3 and jsonb_typeof(node -> v_key) = 'array' then
    node := node || jsonb_build_object(v_key, array(
      select app_private.patch_fields(i.item, patches, depth + 1)
      from app_private.json_items(node -> v_key) i order by i.index));
  end if;
  return coalesce((node || v_patch) - array(select p.key from jsonb_each(v_patch) p where p.value = 'null'), node);
end;
$$;

create function app_private.complete_form(definition jsonb) returns jsonb
language sql stable as $$
  select app_private.with_inherited_marks(app_private.with_lists(definition));
$$;

comment on function app_private.complete_form is
  'A definition as it is published, so that whatever reads one finds choices and privacy marks on the fields
themselves. Takes any JSON, and changes nothing the second time.';
