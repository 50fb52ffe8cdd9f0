-- Whether an admin has set aside this failed check, or the waiver that this event records.
create function app_private.has_exception(source_id uuid) returns boolean
language sql stable as $$
  select exists (select from app_public.safety_records r where r.source_id = has_exception.source_id);
$$;
