create function app_private.distinct_items(list jsonb) returns jsonb
language plpgsql stable set plan_cache_mode = force_generic_plan as $$
begin
  return (
    select jsonb_agg(d.item order by d.index)
    from (select i.item, min(i.index) as index from app_private.json_items(list) i group by i.item) d);
end;
$$;

comment on function app_private.distinct_items is 'A JSON list without repeats, in its first order.';
