-- A name that depends on the text alone, so it is the same in every version of a form. A plain name
-- stays as it is. Any other becomes a readable stem and a hash, which no plain name can equal.
create function app_private.sql_name(source text, max_length integer) returns text
language sql stable as $$
  select case
    when source ~ '^[a-z][a-z0-9]*(_[a-z0-9]+)*$' and length(source) <= max_length and source !~ '_[0-9a-f]{8}$'
      and source not in ('provider_id', 'response_id', 'person_id', 'task_id', 'submitted_at', 'row_index')
    then source
    else coalesce(nullif(btrim(left(
      regexp_replace(lower(app_private.unaccent(source)) collate "C", '^[^a-z]+|[^a-z0-9]+', '_', 'g'),
      max_length - 9), '_'), ''), 'q') || '_' || left(encode(sha256(convert_to(source, 'utf8')), 'hex'), 8)
  end;
$$;

-- PROVIDER__FORM__vN, and __REPEAT for a child view. If that is too long or taken, a hash ends it.
create function app_private.reporting_view_name(form app_public.forms, repeat_ref text) returns text
language sql stable as $$
  select case when length(n.name) <= 63 and to_regclass(format('reporting.%I', n.name)) is null then n.name
    else left(n.name, 50) || '_' || left(encode(sha256(convert_to(concat(form.id, repeat_ref), 'utf8')), 'hex'), 12) end
  from app_public.providers p, concat_ws('__',
    replace(p.slug, '-', '_'), app_private.sql_name(replace(form.code, '-', '_'), 40), 'v' || form.version,
    case when repeat_ref is not null then app_private.sql_name(repeat_ref, 24) end) n (name)
  where p.id = form.provider_id;
$$;
