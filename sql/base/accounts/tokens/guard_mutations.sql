-- A mutation is a volatile function of the API. Some write nothing that the tables' triggers would stop, such as
-- one that reveals a number or has nothing to do. So each is made to refuse a read-only token before all else,
-- from the catalog, and none added later can forget it. No line is added, so errors keep their line numbers.
create function app_private.guard_mutations(schema regnamespace) returns void
language plpgsql volatile as $$
declare
  v_guard constant text := 'app_hidden.refuse_read_only_token();';
  -- Options such as #variable_conflict must stay first.
  v_options_and_block constant text := '^((?:\s*(?:#|--)[^\n]*\n)*)(.*)$';
  v record;
  v_body text;
begin
  for v in
    select p.oid::regproc as name, p.prosrc as body, l.lanname as language, pg_get_functiondef(p.oid) as definition
    from pg_proc p join pg_language l on l.oid = p.prolang
    where p.pronamespace = schema and p.provolatile = 'v' and p.prokind = 'f'
      and p.prorettype <> 'trigger'::regtype and has_function_privilege('hosthome_api', p.oid, 'execute')
      and strpos(p.prosrc, v_guard) = 0
      -- It starts a download, and is not in GraphQL.
      and (p.pronamespace, p.proname) <> ('app_public'::regnamespace, 'open_file')
  loop
    if v.language = 'plpgsql' then
      v_body := regexp_replace(
        rtrim(v.body, E'; \n'), v_options_and_block, '\1begin perform ' || v_guard || ' \2; end');
    elsif v.language = 'sql' and v.body <> '' then
      v_body := 'select ' || v_guard || v.body;
    else
      raise '% must have a quoted body in SQL or PL/pgSQL, so that it can refuse a read-only token.', v.name;
    end if;
    -- The body comes last, and its text may occur earlier too.
    execute overlay(v.definition placing v_body
      from length(v.definition) - strpos(reverse(v.definition), reverse(v.body)) - length(v.body) + 2
      for length(v.body));
  end loop;
end;
$$;
