create function app_private.cycle_faults(definition jsonb) returns setof app_public.definition_fault
language sql immutable as $$
  with gates as (
    select * from app_private.form_gates(definition)
  ), arrays as (
    select array_agg(g.hides order by g.number) as hides, array_agg(g.reads order by g.number) as reads from gates g
  ), stuck as (
    select g.*, row_number() over (order by g.number) as stuck_number
    from gates g
    where g.number not in (select unnest(app_private.order_gates(a.hides, a.reads)) from arrays a)
  )
  -- Ordering the stuck gates the other way round frees those that merely follow a cycle.
  select s.path, case s.action
    when 'hide' then 'Cycle: this depends on an answer that it can itself hide, directly or through other conditions.'
    else 'Cycle: this depends on its own field, directly or through other fields.' end
  from stuck s
  where s.stuck_number not in (
    select unnest(app_private.order_gates(array_agg(t.reads order by t.number), array_agg(t.hides order by t.number)))
    from stuck t)
  order by s.number;
$$;

comment on function app_private.cycle_faults is 'The conditions and jumps whose outcome depends on itself.';
