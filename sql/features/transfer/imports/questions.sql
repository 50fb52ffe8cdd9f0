-- What a column can answer. In a repeat, `target` has # for the number of the row.
create function app_private.importable_questions(provider_id uuid, form_code text)
returns table (
  role app_public.role, form text, place integer[], target text, ref text, part text, endings text[], field jsonb,
  parent jsonb, grid jsonb
)
language sql stable as $$
  select f.role, f.code, array[q.position, p.position],
    'answer:' || concat_ws('.', q.parent_ref || '.#', q.ref, p.part), q.ref, p.part, p.endings, q.field,
    r.field - 'fields', g.field
  from app_private.answer_forms(provider_id, form_code) f
  join app_private.form_questions q on q.form_id = f.form_id
  join app_private.field_types t on t.type = q.type and t.given_by = 'anyone' and not t.options ? 'fields'
  left join app_private.form_questions r on r.form_id = q.form_id and r.ref = q.parent_ref and r.parent_ref is null
  left join app_private.form_questions g on g.form_id = q.form_id and g.ref = q.field ->> 'grid'
  join (values
    (0, null, '{""}'::text[]), (1, 'line1', '{line1,street}'), (2, 'line2', '{line2}'), (3, 'city', '{city}'),
    (4, 'region', '{region,state}'), (5, 'postalCode', '{postalcode,zip,zipcode}'), (6, 'country', '{country}')
  ) p (position, part, endings) on (p.part is not null) = (q.type = 'address');
$$;

-- The header keys that name a field, best first: its ref, its titles, and the usual words for a birth date.
create function app_private.field_keys(field jsonb) returns table (key text, rank integer)
language sql stable as $$
  with own (key, rank) as (
    select app_private.header_key(field ->> 'ref'), 1
    union all
    select app_private.header_key(t #>> '{}'), 2 from jsonb_path_query(
      jsonb_build_array(field -> 'title', field -> 'itemTitle'), 'strict $.** ? (@.type() == "string")') t
  ), birth (key) as (
    select unnest('{dob,birthdate,birthday,dateofbirth,born,fechadenacimiento,whatisyourdateofbirth}'::text[])
  )
  select * from own where key <> ''
  union all
  select b.key, 3 from birth b
  where field ->> 'type' = 'date'
    and (field @? '$.*.person ? (@ == "birthDate")' or exists (select from own join birth using (key)));
$$;

-- From each spelling to the questions that it names. A key that starts with # needs a row's number in the header.
create function app_private.question_index(provider_id uuid, form_code text) returns jsonb
language sql stable as $$
  select coalesce(jsonb_object_agg(i.key, i.questions), '{}') from (
    select k.key, jsonb_agg(jsonb_build_object('role', q.role, 'form', q.form, 'target', q.target, 'rank', k.rank))
    from app_private.importable_questions(provider_id, form_code) q
    cross join lateral (
      select '=' || q.target, 0
      union all
      select '=' || q.ref, 0 where q.parent is null and q.part is null
      union all
      select n.key || e, n.rank from app_private.field_keys(q.field) n, unnest(q.endings) e where q.parent is null
      union all
      select g.key || n.key, 5 from app_private.field_keys(q.grid) g, app_private.field_keys(q.field) n
      where q.grid is not null and q.parent is null
      union all
      select mark || r.key || n.key || e, 10 + n.rank
      from app_private.field_keys(q.parent) r, app_private.field_keys(q.field) n, unnest(q.endings) e,
        unnest('{"",#}'::text[]) mark
      where q.parent is not null
      union all
      -- "Phone 2" is the person's own, whatever a repeat asks.
      select '#' || app_private.header_key(q.ref) || e, 20 from unnest(q.endings) e
      where q.parent is not null and (app_private.detail_named(q.ref)).detail is null
    ) k (key, rank)
    group by k.key) i (key, questions);
$$;

-- The questions that fit a header best, for each role: [{role, form, target}].
create function app_private.questions_named(index jsonb, header text) returns jsonb
language sql stable as $$
  select coalesce(jsonb_agg(distinct m.question), '[]') from (
    select q - 'rank' || jsonb_build_object('target', replace(q ->> 'target', '#', k.number::integer::text)),
      rank() over (partition by q -> 'role' order by q -> 'rank')
    from app_private.header_key(header) h (key), lateral (values
      ('=' || header, '1'), (h.key, '1'),
      ('#' || regexp_replace(h.key, '[0-9]{1,2}', ''), substring(h.key from '[0-9]{1,2}')),
      ('#' || regexp_replace(h.key, '[0-9]{1,2}([^0-9]*)$', '\1'), substring(h.key from '([0-9]{1,2})[^0-9]*$'))
    ) k (key, number), jsonb_array_elements(index -> k.key) q
    where k.number is not null) m (question, rank)
  where m.rank = 1;
$$;

-- The number of the repeat's row in a target, and the target with # in its place.
create function app_private.split_target(target text, out number integer, out pattern text)
language sql immutable as $$
  select substring(target from '\.([0-9]{1,2})\.')::integer, regexp_replace(target, '\.[0-9]{1,2}\.', '.#.');
$$;
