create function app_public.people_card(person app_public.people) returns app_public.profile_card
language sql stable security definer set search_path = '' as $$
  select c.* from app_hidden.caller() v, app_private.cards_for(v, array[person.id]) c
  where app_private.can_reach(v, v.provider_id, person.id);
$$;

comment on function app_public.people_card is
  'A guest''s or host''s card as the other side will see it. For themselves and staff.';
grant execute on function app_public.people_card to hosthome_api;
