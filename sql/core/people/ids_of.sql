-- A person's id, and those of the records that were merged into theirs.
create function app_private.ids_of(person_id uuid) returns uuid[]
language sql stable as $$
  select person_id || array(select m.former_id from app_public.merges m where m.person_id = ids_of.person_id);
$$;
