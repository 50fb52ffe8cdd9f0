-- No cascade is counted on: the key may have been forgotten, and an erased member of staff keeps their row. It is one
-- statement, so that keys between an extension's tables hold in any order.
create function app_private.forget_extension_rows() returns trigger
language plpgsql volatile as $$
declare
  v_deletes text := (
    select string_agg(format('d%s as (delete from %s where person_id = $1)', r.relation::oid, r.relation), ', ')
    from app_hidden.extension_relations() r where r.is_table and r.has_person);
begin
  if v_deletes is not null then
    execute format('with %s select', v_deletes) using old.id;
  end if;
  return old;
end;
$$;
