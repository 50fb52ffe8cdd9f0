-- Staff know who was approved, housed and so on. If two counts of an answer for reports only took in the same people
-- but one, their difference would be that person's answer, and so it goes for sums and differences of many counts.
-- So whom each count took in is kept, and a new one is checked against them all.

-- Whom a count of these submissions takes in, for each question whose answers staff cannot read. Counts can differ by a
-- person, by someone's newer submission, or by one of the few who were shown the question, so there are three levels.
create function app_private.sets_of(response_ids uuid[], is_equity boolean) returns setof app_private.counted_sets
language sql volatile as $$
  select gen_random_uuid(), r.provider_id, q.ref, l.level, is_equity, jsonb_agg(md5(l.id::text))
  from app_public.form_responses r
  join app_private.form_questions q on q.form_id = r.form_id and q.report_only
    and q.type in ('choice', 'yes_no', 'consent'),
  lateral (values ('person', r.person_id), ('response', r.id), ('asked',
    case when q.ref = any (app_public.form_responses_readable_visible_fields(r)) then r.person_id end)) l (level, id)
  where r.id = any (response_ids) and l.id is not null
  group by r.provider_id, q.ref, l.level;
$$;

-- Those who hide among fewer than five, given a count of each of these sets, and among how many.
-- What a reader can work out is the span of the sets as vectors. A member's leverage is the squared length of their own
-- vector's projection on it: 1 if their answer can be worked out, and at least 1/n for someone in any n people whose
-- answers can be summed. Members of just the same sets share a coordinate, which keeps the vectors short.
create function app_private.small_crowds(sets jsonb) returns table (member text, crowd integer)
language plpgsql immutable strict as $$
declare
  v_members jsonb[];
  v_signatures jsonb[];
  v_vector double precision[];
  v_axis double precision[];
  v_basis double precision[] := '{}';
  v_scale double precision;
begin
  select array_agg(a.members), array_agg(a.signature) into v_members, v_signatures
  from (
    select m.signature, jsonb_agg(m.id) as members from (
      select e.id, jsonb_agg(s.index order by s.index) as signature
      from app_private.json_items(sets) s, jsonb_array_elements_text(s.item) e (id) group by e.id
    ) m group by m.signature) a;

  -- Gram-Schmidt.
  for v_set in 0 .. jsonb_array_length(sets) - 1 loop
    v_vector := array(
      select sqrt(jsonb_array_length(a.members)) * (a.signature @> to_jsonb(v_set))::integer
      from unnest(v_members, v_signatures) a (members, signature));
    if v_basis <> '{}' then
      foreach v_axis slice 1 in array v_basis loop
        v_scale := (select sum(u.x * u.y) from unnest(v_vector, v_axis) u (x, y));
        continue when abs(v_scale) < 1e-12;
        v_vector := array(select u.x - v_scale * u.y from unnest(v_vector, v_axis) u (x, y));
      end loop;
    end if;
    v_scale := (select sqrt(sum(x * x)) from unnest(v_vector) x);
    if v_scale > 1e-7 then
      v_basis := v_basis || array[array(
        select case when abs(x) < 1e-12 then 0 else x / v_scale end from unnest(v_vector) x)];
    end if;
  end loop;

  return query
  select e.id, ceil(1 / l.leverage - 1e-7)::integer
  from unnest(v_members) with ordinality a (members, number),
    lateral (select sum(x * x) / jsonb_array_length(a.members) from unnest(v_basis[:][a.number:a.number]) x)
      l (leverage),
    jsonb_array_elements_text(a.members) e (id)
  where l.leverage > 0.25 - 1e-9;
end;
$$;

-- Whether counting these sets would leave anyone in a smaller crowd than before. The equity report's own outcomes can
-- be small, which its suppression deals with, so for its sets only what the other counts add is held against them.
create function app_private.singles_out(sets app_private.counted_sets[]) returns boolean
language sql stable as $$
  select exists (
    select from (
      select n.provider_id, n.field, n.level, bool_and(n.is_equity) as is_equity, jsonb_agg(n.members) as sets
      from unnest(singles_out.sets) n group by 1, 2, 3
    ) added, lateral (
      select coalesce(jsonb_agg(c.members), '[]') as sets,
        coalesce(jsonb_agg(c.members) filter (where c.is_equity), '[]') as of_equity
      from app_private.counted_sets c
      where c.provider_id = added.provider_id and c.field = added.field and c.level = added.level
    ) kept
    where exists (
      select from app_private.small_crowds(kept.sets || added.sets) a
      left join app_private.small_crowds(kept.sets) b on b.member = a.member
      left join app_private.small_crowds(case when added.is_equity then kept.of_equity || added.sets end) e
        on e.member = a.member
      where a.crowd < least(5, b.crowd, e.crowd)));
$$;
