create function app_private.order_gates(hidden int4multirange[], needed int4multirange[]) returns integer[]
language plpgsql immutable set plan_cache_mode = force_generic_plan as $$
declare
  v_order integer[] := '{}';
  v_waiting integer[] := array(select generate_subscripts(hidden, 1));
  v_unsettled int4multirange;
  v_ready integer[];
begin
  -- Most forms only look back, and then form order will do.
  if not exists (
    select from unnest(hidden, needed) with ordinality g (hides, reads, number)
    join unnest(hidden) with ordinality later (hides, number) on later.number >= g.number and later.hides && g.reads
  ) then
    return v_waiting;
  end if;

  loop
    select range_agg(g.hides) into v_unsettled from unnest(hidden) g (hides);

    select array_agg(g.number order by g.number) filter (where not g.waits),
      array_agg(g.number) filter (where g.waits), array_agg(g.hides) filter (where g.waits),
      array_agg(g.reads) filter (where g.waits)
    into v_ready, v_waiting, hidden, needed
    from (select u.*, u.reads && v_unsettled as waits
      from unnest(v_waiting, hidden, needed) u (number, hides, reads)) g;

    exit when v_ready is null;
    v_order := v_order || v_ready;
  end loop;
  return v_order;
end;
$$;

comment on function app_private.order_gates is
  'Gate numbers in an order where each follows all that can hide what it reads. Gates on or after a cycle are left '
  'out.';
