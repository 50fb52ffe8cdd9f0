-- What was not collected is read from the very rows that are exported, so the list cannot disagree with the file.
create function gaps(line jsonb, is_head boolean) returns setof text
language sql immutable as $$
  select case when is_head then c.key else 'member' end from jsonb_each(line) c
  where (c.value = '99' and c.key <> 'LOSUnderThreshold'
      or c.value = 'null' and (c.key = 'DateToStreetESSH'
        or c.key = 'RentalSubsidyType' and line @> '{"LivingSituation": 435}'))
    and (is_head or c.key like '%DataQuality' or c.key in ('Sex', 'RaceNone', 'DisablingCondition'));
$$;

create function guest_note(keys text[], gaps text[]) returns jsonb
language sql immutable as $$
  select jsonb_object_agg(l, concat_ws(' ',
    (select string_agg(ext_hmis.words(k.key, l), ' ' order by k.n) from unnest(keys) with ordinality k (key, n)),
    (select format(ext_hmis.words('missing', l), string_agg(ext_hmis.words(g, l), ', ' order by ext_hmis.words(g, l)))
     from unnest(gaps) g having count(*) > 0)))
  from unnest('{en, es}'::text[]) l;
$$;

create function download_status(provider_id uuid, since date, until date) returns jsonb
language sql stable as $$
  with given as (
    select ext_hmis.settings($1) as s
  ), all_rows as materialized (
    select r.*, not ext_hmis.is_left_out(r.state) as is_exported from given g, ext_hmis.client_rows($1, since, until) r
    where g.s is not null
  ), guests as (
    select r.person_id, r.state, bool_or(r.exit is not null) as has_left,
      bool_or(not r.is_head and not r.is_named) as has_unnamed_members,
      min(r.entry_date) filter (where r.is_exported) as first_entry,
      array_remove(array_agg(distinct m.gap), null) as gaps
    from all_rows r
    left join ext_hmis.gaps(r.client || r.enrollment || coalesce(r.exit, '{}'), r.is_head) m (gap) on r.is_named
    group by r.person_id, r.state
  ), notes as (
    select array[(u.state = 'named')::integer, (u.gaps = '{}')::integer] as rank, p.name, jsonb_build_object(
      'personId', p.id, 'actions', ext_hmis.guest_actions(p.id, u.state, u.has_left),
      'text', ext_hmis.guest_note(array[u.state,
        case when u.has_unnamed_members then 'unnamed_members' end,
        case when u.first_entry < greatest((g.s ->> 'operating_start')::date, (g.s ->> 'participation_start')::date)
          then 'early' end,
        case when ext_hmis.is_asked(p.id, 'hmis-entry') then 'hmis-entry' end,
        case when ext_hmis.is_asked(p.id, 'hmis-exit') then 'hmis-exit' end], u.gaps)) as note
    from given g, guests u join app_public.people p on p.id = u.person_id where u.state <> 'erased'
    union all
    select '{2}', null, jsonb_build_object('text', ext_hmis.sentence('erased', count(*)))
    from guests u where u.state = 'erased' having count(*) > 0
  )
  select jsonb_build_object(
    'obstacle', case
      when g.s is null then ext_hmis.sentence('no_settings')
      when g.s @> '{"serves_victims": true}' then ext_hmis.sentence('serves_victims')
      when not exists (select from all_rows r where r.is_exported) then ext_hmis.sentence('nobody') end,
    'summary', (
      select ext_hmis.sentence('summary', count(distinct r.client -> 'PersonalID'),
        count(distinct r.client -> 'PersonalID') filter (where not r.is_named), count(*), count(r.exit),
        (select count(*) from guests u where ext_hmis.is_left_out(u.state)))
      from all_rows r where r.is_exported),
    'actions', array_remove(array[
      case when exists (select from ext_hmis.unpublished_forms($1)) then 'publish' end,
      case when g.s is not null and exists (select from ext_hmis.guests_to_ask($1)) then 'ask_all' end], null),
    'notes', (select coalesce(jsonb_agg(n.note order by n.rank, n.name), '[]') from notes n))
  from given g;
$$;
