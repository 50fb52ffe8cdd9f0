-- Copies the one provider's rows, with new random ids, as so many further providers. Indexes are
-- set aside meanwhile and built once at the end, which takes a superuser.
create procedure bench.copy_provider(copies integer) language plpgsql as $$
declare
  v record;
begin
  set local session_replication_role = replica;
  for v in
    select c.oid::regclass as name, string_agg(quote_ident(a.attname), ', ') as columns,
      string_agg(format(case
        when a.atttypid = 'uuid'::regtype then 'md5((t).%I::text || n)::uuid'
        when a.attname = 'slug' then '(t).%I || ''-'' || n'
        else '(t).%I' end, a.attname), ', ') as copied
    from pg_class c join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped and a.attgenerated = ''
    where c.relkind = 'r' and c.relnamespace::regnamespace::text like 'app\_%'
      and c.relname not in ('sessions', 'reporting_columns', 'pending_triggers')
    group by c.oid having c.relname = 'providers' or bool_or(a.attname = 'provider_id')
  loop
    update pg_index set indisready = false, indisvalid = false where indrelid = v.name;
    -- Providers' rows are interleaved, as when they come in over time. Rows stay side by side only if
    -- one transaction wrote them to one page, as it does a person's tasks.
    execute format(
      'with runs as (select array_agg(r) as run from %1$s r group by r.xmin::text, (r.ctid::text::point)[0] order by min(r.ctid))
       insert into %1$s (%2$s) select %3$s
       from (select unnest(run) as t, n from (select run, generate_series(1, $1) as n from runs) copies) copied',
      v.name, v.columns, v.copied) using copies;
    update pg_index set indisready = true, indisvalid = true where indrelid = v.name;
    execute format('reindex table %s', v.name);
  end loop;
  set local session_replication_role = origin;
end;
$$;
