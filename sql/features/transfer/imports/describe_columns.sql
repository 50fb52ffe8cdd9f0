-- What staff need to check the columns, and to choose otherwise. With no `numbers` it quotes no cell.
create function app_private.describe_columns(
  columns app_private.import_column[], rows jsonb, numbers integer[], provider_id uuid, form_code text
) returns jsonb
language sql stable as $$
  with described as (
    select c.index, c.letter, c.header, coalesce(c.detail, c.questions #>> '{0,target}', 'none') as target,
      (select left(e, 100) from app_private.column_cells(rows, numbers[:100], c.index) e limit 1) as example
    from unnest(columns) c
  ), targets as (
    select replace(q.target, '#', n::text) as target, q.form, q.field -> 'title' as title, q.part,
      q.parent -> 'title' as repeat, case when q.parent is not null then n end as row,
      (q.role, min(q.place) over (partition by q.role, coalesce(q.parent ->> 'ref', q.ref)), n, q.place) as place
    from app_private.importable_questions(provider_id, form_code) q,
      generate_series(1, case when q.parent is null then 1 else
        (select least(99, greatest(3, max((app_private.split_target(d.target)).number) + 1)) from described d) end) n
  )
  select jsonb_build_object(
    'columns', (select jsonb_agg(to_jsonb(d) - 'index' order by d.index) from described d),
    'details', array(select d.detail from app_private.detail_headers() d),
    'questions', (
      select coalesce(jsonb_agg(jsonb_strip_nulls(to_jsonb(t) - 'place') order by t.place), '[]')
      from (select distinct on (target) * from targets order by target, place) t));
$$;

-- Names each column that is left out, but for those that only our own exports fill, and empty ones without a header.
create function app_private.column_warnings(columns app_private.import_column[], rows jsonb, numbers integer[])
returns text[]
language sql stable as $$
  select array(
    select format('The column %s is left out: %s.', app_private.column_title(c), coalesce(c.left_out, case
      when c.header = '' then 'it has no header'
      else 'it names no detail of a person and no question that is imported' end))
    from unnest(columns) c
    where c.detail is null and c.questions = '[]' and c.left_out is distinct from ''
      and (c.header <> '' or exists (select from app_private.column_cells(rows, numbers, c.index)))
    order by c.index
  ) || array(
    select format('The phone number is the first that a row has in %s. Any other is left out.',
      string_agg(app_private.column_title(c), ' and ' order by c.index))
    from unnest(columns) c where c.detail = 'phone' having count(*) > 1);
$$;

-- A column may be a question for one role and not for another.
create function app_private.role_warnings(rows app_public.import_row[], columns app_private.import_column[])
returns text[]
language sql stable as $$
  select array(
    select format('The column %s is left out for each %s: it is not in their form.',
      app_private.column_title(c), r.role)
    from (select distinct r.role from unnest(rows) r where not app_hidden.is_staff(r.role)) r, unnest(columns) c
    where c.detail is null and c.questions <> '[]'
      and not c.questions @> jsonb_build_array(jsonb_build_object('role', r.role))
    order by c.index, r.role);
$$;
