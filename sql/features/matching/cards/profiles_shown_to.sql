-- Whose profiles, among some people's, the viewer may see now. While a match is on hold, its photos are kept back.
create function app_private.profiles_shown_to(viewer app_public.people, person_ids uuid[])
returns table (person_id uuid, with_photos boolean)
language plpgsql stable as $$
declare
  v_guest app_private.match_profiles;
begin
  return query
  select p.id, true from app_public.people p
  where p.id = any (person_ids) and app_private.can_reach(viewer, p.provider_id, p.id)
  union all
  select o.id, not app_private.is_on_hold(m)
  from app_public.matches m, lateral (select case viewer.id when m.guest_id then m.host_id else m.guest_id end) o (id)
  where (m.guest_id = viewer.id or (m.host_id = viewer.id and m.chosen_at is not null))
    and o.id = any (person_ids) and m.live and (m.held_until is null or m.held_until > now());

  select * into v_guest from app_private.match_profiles p
  where viewer.role = 'guest' and p.provider_id = viewer.provider_id and p.person_id = viewer.id and p.approved;
  if found and app_private.new_match_obstacle(viewer.id) is null then
    return query select o.host_id, true from app_private.homes_open_to(v_guest) o where o.host_id = any (person_ids);
  end if;
end;
$$;
