-- Whether the host's answer lets a guest book a slot. While a time that suits the host is free, only those do. With
-- no answer, or none of them left, any does that the host has not ruled out: nobody waits for an answer.
create function app_hidden.suits_host(slot app_public.slots, task app_public.tasks) returns boolean
language sql stable as $$
  select not task.joint or not exists (
    select from app_public.host_availabilities a
    where a.match_id = task.match_id and slot.id <> all (a.suitable_slot_ids)
      and (slot.id = any (a.unsuitable_slot_ids) or exists (
        select from app_public.slots s where s.id = any (a.suitable_slot_ids) and app_public.slots_is_free(s))));
$$;

grant execute on function app_hidden.suits_host to hosthome_api;
