-- Tells one side, with a link to the match. The message says nothing of the other side.
create function app_private.notify_side(match app_public.matches, person_id uuid, topic text) returns void
language sql volatile as $$
  select app_private.notify(person_id, topic, '/matches/' || match.id);
$$;

create function app_private.notify_both_sides(match app_public.matches, topic text) returns void
language sql volatile as $$
  select app_private.notify_side(match, p.id, topic) from unnest(array[match.guest_id, match.host_id]) p (id);
$$;

create function app_private.match_staff(match app_public.matches) returns setof uuid
language sql stable as $$
  select distinct s.id from app_public.people p, app_private.responsible_staff(p) s (id)
  where p.id in (match.guest_id, match.host_id);
$$;

create function app_private.notify_match_staff(match app_public.matches, topic text) returns void
language sql volatile as $$
  select app_private.notify_side(match, s.id, topic) from app_private.match_staff(match) s (id);
$$;
