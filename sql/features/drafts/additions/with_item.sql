-- `own` with an item of `source`, beside the nearest neighbour that both have. A missing section or stage is made too.
create function app_private.with_item(
  kind app_public.part_kind, own jsonb, source jsonb, item app_public.part_item, ref text
) returns jsonb
language plpgsql stable as $$
declare
  v record;
  v_list text[];
  v_path text[];
begin
  if exists (select from app_private.definition_items(kind, own) m where (m.item, m.ref) = ($4, $5)) then
    return own;
  end if;
  select * into v from app_private.definition_items(kind, source) s where (s.item, s.ref) = ($4, $5);
  -- A step that a later one rests on must come before it, in whichever stage the provider keeps that.
  select trim_array(m.path, 1) || (m.place[cardinality(m.place)] + (s.place < v.place)::integer)::text into v_path
  from app_private.definition_items(kind, source) s
  join app_private.definition_items(kind, own) m on (m.item, m.ref) = (s.item, s.ref)
  where s.item = $4 and (s.parent_item, s.parent_ref) = (v.parent_item, v.parent_ref)
    and ((m.parent_item, m.parent_ref) = (v.parent_item, v.parent_ref)
      or ($4 = 'step' and s.place > v.place and $5 = any (app_private.names_in(s.node))))
  order by m.parent_ref = v.parent_ref, s.place > v.place,
    abs(s.place[cardinality(s.place)] - v.place[cardinality(v.place)]) limit 1;

  if v_path is null then
    own := app_private.with_item(kind, own, source, v.parent_item, v.parent_ref);
    select m.path || v.path[cardinality(v.path) - 1] into v_list from app_private.definition_items(kind, own) m
    where (m.item, m.ref) = (v.parent_item, v.parent_ref);
    if jsonb_typeof(own #> v_list) is distinct from 'array' then
      own := jsonb_set(own, v_list, '[]');
    end if;
    v_path := v_list || jsonb_array_length(own #> v_list)::text;
  end if;
  return jsonb_insert(own, v_path,
    case when item in ('section', 'stage') then v.settings else v.node end);
end;
$$;

-- A form's rules have no refs. One comes with the question that it is shown at, if all that it reads is there.
create function app_private.with_rules_of(own jsonb, source jsonb, taken text[]) returns jsonb
language sql stable as $$
  select case when count(*) = 0 then own else own || jsonb_build_object(
    'rules', coalesce(own -> 'rules', '[]') || jsonb_agg(r.item order by r.index)) end
  from app_private.json_items(source -> 'rules') r
  where r.item ->> 'field' = any (taken)
    and app_private.names_in(r.item) <@ array(select f.ref from app_private.form_fields(own) f);
$$;

-- The lists that the taken questions use. One is borrowed if the provider's own lender has it, and else written out.
create function app_private.with_lists_of(provider_id uuid, own jsonb, source jsonb, program jsonb) returns jsonb
language sql stable as $$
  select case when count(*) = 0 then own else own || jsonb_build_object(
    'lists', coalesce(own -> 'lists', '{}') || jsonb_object_agg(l.key, case
      when (app_private.part_of(provider_id, 'form', l.value ->> 'form')).definition -> 'lists' ? l.key then l.value
      else coalesce(o.definition -> 'lists' -> l.key, l.value) end)) end
  from jsonb_each(case jsonb_typeof(source -> 'lists') when 'object' then source -> 'lists' end) l
  left join app_private.offered_parts(program) o on o.kind = 'form' and o.key = l.value ->> 'form'
  where own = source or (own -> 'lists' -> l.key is null
    and exists (select from app_private.form_fields(own) f where f.field ->> 'list' = l.key));
$$;
