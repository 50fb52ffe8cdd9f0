create function app_public.slots_link(slot app_public.slots) returns text
language sql stable as $$
  select l.link from app_hidden.slot_links l where l.slot_id = slot.id;
$$;

comment on function app_public.slots_link is 'The link to its call. Only staff and those who are booked read it.';
grant execute on function app_public.slots_link to hosthome_api;
