create function client_columns(a jsonb) returns jsonb
language sql immutable as $$
  select jsonb_build_object(
      'FirstName', a -> 'first_name', 'MiddleName', a -> 'middle_name', 'LastName', a -> 'last_name',
      'NameDataQuality', ext_hmis.code(a, 'name_quality'),
      'SSN', coalesce(a ->> 'ssn', 'xxxxx' || (a ->> 'ssn_end')), 'SSNDataQuality', ext_hmis.code(a, 'ssn_quality'),
      'DOB', a -> 'birth_date', 'DOBDataQuality', ext_hmis.code(a, 'birth_quality'),
      'Sex', ext_hmis.code(a, 'sex'), 'VeteranStatus', ext_hmis.code(a, 'veteran'),
      'RaceNone', case when bool_or(a -> 'race' ? r.name) then null
        when a -> 'race' ? '9' then 9 when a -> 'race' ? '8' then 8 else 99 end)
    || jsonb_object_agg(r.name, coalesce(a -> 'race' ? r.name, false)::integer)
  from unnest(
    '{AmIndAKNative, Asian, BlackAfAmerican, HispanicLatinao, MidEastNAfrican, NativeHIPacific, White}'::text[])
    r (name);
$$;

-- A shelter reports everyone's history of homelessness. Other projects report it for someone who came from the street
-- or a shelter, either directly or by way of a short stay: under 90 days in an institution, or 7 nights elsewhere.
create function prior_living_columns(a jsonb, is_shelter boolean) returns jsonb
language sql immutable as $$
  select jsonb_build_object(
      'LivingSituation', c.place, 'LengthOfStay', c.length, 'LOSUnderThreshold', s.was_short,
      'RentalSubsidyType', case when c.place = 435 then a -> 'subsidy' end, 'PreviousStreetESSH', b.was_on_street)
    || case when is_shelter or c.place between 100 and 199 or b.was_on_street = 1 then jsonb_build_object(
      'DateToStreetESSH', a -> 'homeless_since', 'TimesHomelessPastThreeYears', ext_hmis.code(a, 'times_homeless'),
      'MonthsHomelessPastThreeYears', ext_hmis.code(a, 'months_homeless')) else '{}' end
  from (select ext_hmis.code(a, 'living_situation'), ext_hmis.code(a, 'length_of_stay')) c (place, length),
    lateral (select case when is_shelter or c.place < 200 then null when c.length in (8, 9, 99) then 99
      else (c.length in (10, 11) or (c.place < 300 and c.length in (2, 3)))::integer end) s (was_short),
    lateral (select case when s.was_short = 1 then coalesce((a ->> 'street_before')::boolean::integer, 99) end)
      b (was_on_street);
$$;

create function destination_columns(a jsonb) returns jsonb
language sql immutable as $$
  select jsonb_build_object('Destination', ext_hmis.code(a, 'destination'),
    'DestinationSubsidyType', case when a ->> 'destination' = '435' then a -> 'destination_subsidy' end,
    'OtherDestination', case when a ->> 'destination' = '17' then a -> 'other_destination' end);
$$;

-- The guest, and then each member of their household. A row of a form has no id, so a member is known by their first
-- name and date of birth.
create function household(own jsonb, entry jsonb, codes jsonb)
returns table (key text, relationship integer, is_named boolean, answers jsonb)
language sql immutable as $$
  select 'head', 1, true, own || jsonb_build_object('disabled', entry -> 'disabled')
  union all
  select concat_ws('/', k.key, row_number() over (partition by k.key order by r.position)),
    ext_hmis.code(a.answers, 'relationship'), n.is_named, case when n.is_named then a.answers else '{}' end
  from jsonb_array_elements(entry -> 'members') with ordinality r (item, position),
    ext_hmis.coded(r.item, codes) a (answers),
    lateral (select a.answers @> '{"agrees": true}') n (is_named),
    lateral (select case when n.is_named
      then concat(lower(a.answers ->> 'first_name'), '/', a.answers ->> 'birth_date') else '' end) k (key);
$$;

-- A row for each person in each episode of the period. `person_id` is the guest's, also for a member of their
-- household. Without consent no answer is read, and the ids are new for each episode, so that none leads to a name.
create function client_rows(provider_id uuid, since date, until date)
returns table (person_id uuid, state text, entry_date date, is_head boolean, is_named boolean,
  client jsonb, enrollment jsonb, exit jsonb)
language sql stable as $$
  with given as materialized (
    select ext_hmis.codes() as codes, ext_hmis.settings(o.id) ->> 'project_type' = '0' as is_shelter,
      o.time_zone as zone
    from app_public.providers o where o.id = $1
  ), episodes as (
    select e.*, lag(e.exit_date, 1, '-infinity') over w as previous_exit,
      lead(e.entry_date, 1, 'infinity') over w as next_entry
    from ext_hmis.episodes($1) e window w as (partition by e.person_id order by e.entry_date)
  ), answered as materialized (
    select e.*, c.state, c.state = 'named' as is_named,
      ext_hmis.coded(case when c.state = 'named' then c.answers end, g.codes) as own,
      ext_hmis.coded(i.answers, g.codes) as entry, ext_hmis.coded(x.answers, g.codes) as leaving,
      jsonb_build_object('DateCreated', ext_hmis.local_time(e.created_at, g.zone), 'DateUpdated', ext_hmis.local_time(
        greatest(e.updated_at, x.submitted_at, case when c.state = 'named' then c.changed_at end), g.zone)) as times
    from given g cross join episodes e cross join ext_hmis.consent(e.person_id) c
    left join lateral (
      select * from ext_hmis.submissions(e.person_id, 'hmis-entry') s
      where c.state = 'named' and s.day > e.previous_exit and s.day <= coalesce(e.exit_date, 'infinity')
      order by s.submitted_at desc limit 1) i on true
    left join lateral (
      select * from ext_hmis.submissions(e.person_id, 'hmis-exit') s
      where c.state = 'named' and s.day >= e.exit_date and s.day < e.next_entry
      order by s.submitted_at desc limit 1) x on true
    where e.entry_date <= until and coalesce(e.exit_date, 'infinity') >= since
  )
  select e.person_id, e.state, e.entry_date, h.relationship = 1, e.is_named and h.is_named,
    e.times || i.ids || ext_hmis.client_columns(h.answers),
    e.times || i.ids || jsonb_build_object(
        'EntryDate', e.entry_date, 'HouseholdID', ext_hmis.stable_id('household', e.id::text, e.is_named::text),
        'RelationshipToHoH', h.relationship, 'DisablingCondition', ext_hmis.code(h.answers, 'disabled'))
      || ext_hmis.prior_living_columns(case when h.relationship = 1 then e.entry else '{}' end, g.is_shelter),
    case when e.exit_date <= until then e.times || i.ids || jsonb_build_object(
        'ExitID', ext_hmis.stable_id('exit', i.ids ->> 'EnrollmentID'), 'ExitDate', e.exit_date)
      || ext_hmis.destination_columns(case
        when h.relationship = 1 or (h.is_named and e.leaving @> '{"left_together": true}') then e.leaving else '{}' end)
    end
  from given g, answered e, ext_hmis.household(e.own, e.entry, g.codes) h,
    lateral (select jsonb_build_object(
      'PersonalID',
        ext_hmis.stable_id('client', (case when e.is_named and h.is_named then e.person_id else e.id end)::text, h.key),
      'EnrollmentID', ext_hmis.stable_id('enrollment', e.id::text, e.is_named::text, h.key))) i (ids);
$$;
