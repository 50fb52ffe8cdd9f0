-- A cancelled booking gives its place back; any other keeps it. Each change is a new version of
-- the slot in its holder's calendar.
create function app_private.count_places() returns trigger
language plpgsql volatile as $$
begin
  update app_public.slots s set places_taken = s.places_taken + c.change, sequence = s.sequence + 1
  from (
    select b.slot_id, sum(b.change) as change
    from (values (old.slot_id, old.status, -1), (new.slot_id, new.status, 1)) b (slot_id, status, change)
    where b.status <> 'cancelled' and not coalesce(new.is_companion, old.is_companion) group by b.slot_id
  ) c
  where s.id = c.slot_id and c.change <> 0;
  return null;
end;
$$;
