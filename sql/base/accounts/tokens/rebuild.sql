-- A mutation is a volatile function in app_public. Some write nothing that the tables' triggers would stop, such as
-- one that reveals a number or has nothing to do. So each is made to refuse a read-only token before all else,
-- from the catalog, and none added later can forget it. No line is added, so errors keep their line numbers.
do $$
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
    where p.pronamespace = 'app_public'::regnamespace and p.provolatile = 'v' and p.prokind = 'f'
      -- It starts a download, and is not in GraphQL.
      and p.proname <> 'open_file'
  loop
    if v.language = 'plpgsql' then
      v_body := regexp_replace(
        rtrim(v.body, E'; \n'), v_options_and_block, '\1begin perform ' || v_guard || ' \2; end');
    elsif v.language = 'sql' and v.body <> '' then
      v_body := 'select ' || v_guard || v.body;
    else
      raise '% must have a quoted body in SQL or PL/pgSQL, so that it can refuse a read-only token.', v.name;
    end if;
    execute replace(v.definition, v.body, v_body);
  end loop;
end;
$$;
