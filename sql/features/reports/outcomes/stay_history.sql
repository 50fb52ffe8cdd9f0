create function app_private.stable_destinations() returns app_public.exit_destination[]
language sql immutable as $$
  select '{own_housing, family_or_friends, supportive_housing, school_or_work}'::app_public.exit_destination[];
$$;

-- The sentence that shows the list, for a report's `about`.
create function app_private.about_stable_housing() returns jsonb
language sql stable as $$
  select to_jsonb(replace(app_hidden.in_caller_language(
    '{"en": "Stable housing is one of these: {{destinations}}. An unknown destination is not stable.",
      "es": "Vivienda estable es una de estas: {{destinations}}. Un destino desconocido no es estable."}'::jsonb),
    '{{destinations}}', string_agg(app_hidden.in_caller_language(app_private.destination_label(d)), '; ' order by d)))
  from unnest(app_private.stable_destinations()) d;
$$;

-- Each counted stay, with its place among its guest's. A stay ends in a move, not an exit, if the guest went to another
-- host or their next stay had begun by that day. `nights_since_entry` adds up the stays that moves join.
-- Hidden stays are left out last, so that a guest's second stay never passes for their first.
create function app_private.stay_history()
returns table (
  guest_id uuid, started_on date, ended_on date, is_first boolean, is_exit boolean, is_stable boolean,
  destination app_public.exit_destination, next_started_on date, nights_since_entry bigint)
language sql stable as $$
  with ordered as (
    select s.match_id, m.guest_id, coalesce(m.guest_id, m.id) as guest_key, s.started_on, s.ended_on,
      coalesce(x.destination, 'unknown') as destination, row_number() over own as n,
      lead(s.started_on) over own as next_started_on
    from app_public.stays s join app_public.matches m on m.id = s.match_id
    left join app_public.stay_exits x on x.stay_id = s.id
    where s.provider_id = (select app_hidden.staff_provider_id())
    window own as (partition by coalesce(m.guest_id, m.id) order by s.started_on, s.ended_on, m.created_at)
  ), judged as (
    select o.*, o.ended_on is not null and o.destination <> 'another_host'
      and (o.next_started_on <= o.ended_on) is not true as is_exit
    from ordered o
  ), entries as (
    select j.*,
      count(*) filter (where j.is_exit) over (partition by j.guest_key order by j.n) - j.is_exit::integer as entry
    from judged j
  ), summed as (
    select e.*, sum(e.ended_on - e.started_on) over (partition by e.guest_key, e.entry order by e.n) as nights
    from entries e
  )
  select s.guest_id, s.started_on, s.ended_on, s.n = 1, s.is_exit,
    s.is_exit and s.destination = any (app_private.stable_destinations()), s.destination, s.next_started_on, s.nights
  from summed s join app_private.counted_matches() m on m.id = s.match_id;
$$;

create function app_private.share_of(part bigint, whole bigint) returns numeric
language sql immutable as $$
  select round(part::numeric / nullif(whole, 0), 4);
$$;
