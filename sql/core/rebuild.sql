-- Columns that mean the same everywhere are described once. A domain's comments.sql can say more.
do $$
declare
  v_statement text;
begin
  for v_statement in
    select format('comment on column %s.%I is %L', a.attrelid::regclass, a.attname, d.description)
    from pg_attribute a
    join pg_class c on c.oid = a.attrelid and c.relnamespace = 'app_public'::regnamespace
      and c.relkind in ('r', 'v', 'c')
    cross join lateral (select case
      when a.attname = 'id' then 'The row''s UUID.'
      when a.attname = 'created_at' then 'When it was made.'
      when a.attname = 'updated_at' then 'When it last changed.'
      when a.attname like '%\_id' then format('The %s that it belongs to.', replace(left(a.attname, -3), '_', ' '))
    end) d (description)
    where a.attnum > 0 and d.description is not null and col_description(a.attrelid, a.attnum) is null
  loop
    execute v_statement;
  end loop;
end;
$$;
