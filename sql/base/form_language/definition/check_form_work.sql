create function app_private.check_form_work(definition jsonb) returns void
language sql stable as $$
  select app_private.check_form_limit(
    sum(case when c.parent_ref is null then 1 else 100 end * s.steps)::bigint,
    100000, 'A form may take at most %s steps to work out.', '')
  from app_private.form_conditions(definition) c, lateral (
    select sum(case when p.rows_of is null then 1 else 100 end * case jsonb_typeof(p.part -> 'value')
      when 'array' then 1 + jsonb_array_length(p.part -> 'value') else 1 end)
    from app_private.condition_parts(c.condition, '') p
  ) s (steps)
  where c.source_of is not null or not app_private.is_plain(c.condition);
$$;

comment on function app_private.check_form_work is 'Raises LIMIT_EXCEEDED for formulas that could make a save slow.';
