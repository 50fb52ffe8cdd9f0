create function app_private.condition_source(condition jsonb, fields jsonb) returns text
language plpgsql stable strict as $$
begin
  if condition ? 'not' then
    return '!(' || app_private.condition_source(condition -> 'not', fields) || ')';
  elsif condition ?| '{all,any}' then
    return (
      select '(' || string_agg(
        app_private.condition_source(i.item, fields),
        case when condition ? 'all' then ' && ' else ' || ' end order by i.index) || ')'
      from app_private.json_items(coalesce(condition -> 'all', condition -> 'any')) i);
  end if;
  return app_private.comparison_source(condition, fields -> (condition ->> 'field'));
end;
$$;

comment on function app_private.condition_source is 'The SQL/JSON path text of a condition.';
