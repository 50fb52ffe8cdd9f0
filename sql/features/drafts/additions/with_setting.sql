-- The settings of an item that are offered to a provider whose own item lacks them. Wording is never offered, nor is
-- anything that would let more people read an answer or skip a step.
create function app_private.offered_settings(item app_public.part_item, settings jsonb) returns setof text
language sql immutable as $$
  select s from unnest(case item
    when 'question' then '{bind, reportOnly, restricted, validIf}'
    when 'step' then '{each, evidence, perAddress, validMonths, renewBefore}'
    when 'part' then '{cards, checkIns, followUps}' end::text[]) s
  where settings -> s <> 'false';
$$;

-- `own` with a setting for one of its items. A check of an answer brings its message, unless there is one.
create function app_private.with_setting(own jsonb, addition app_public.program_addition) returns jsonb
language plpgsql stable as $$
declare
  v_path text[] := (
    select m.path from app_private.definition_items(addition.kind, own) m
    where (m.item, m.ref) = (addition.item, addition.ref));
  v_key text;
begin
  for v_key in
    select k from unnest(array[addition.setting, case addition.setting when 'validIf' then 'invalidMessage' end]) k
    where addition.settings ? k and not own #> v_path ? k
  loop
    own := jsonb_set(own, v_path || v_key, addition.settings -> v_key);
  end loop;
  return own;
end;
$$;
