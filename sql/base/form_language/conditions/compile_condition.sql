-- Whether a condition only compares whole answers with constants, which a SQL/JSON path can do.
create function app_private.is_plain(condition jsonb) returns boolean
language sql immutable as $$
  select not condition @? 'strict $.** ? (
    exists(@.left) || exists(@.part) || exists(@.of) || exists(@.value ? (@.type() == "object")))';
$$;

create function app_private.compile_condition(condition jsonb, fields jsonb) returns app_private.condition
language plpgsql stable as $$
begin
  if condition is null then
    return null;
  elsif app_private.is_plain(condition) then
    return (app_private.condition_source(condition, fields)::jsonpath, null::jsonb, false);
  end if;
  return (null::jsonpath, app_private.compile_formula(condition, fields), app_private.reads_today(condition));
end;
$$;

comment on function app_private.compile_condition is 'A faultless condition, ready for holds().';
