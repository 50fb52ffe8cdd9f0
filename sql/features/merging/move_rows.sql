-- Every key that points at a table, from the catalog, so that a table added later follows a merge by itself. An
-- extension's `person_id` counts even where its key was forgotten.
create function app_private.keys_to(parent regclass)
returns table (child regclass, columns text[], parent_columns text[])
language sql stable as $$
  select c.conrelid::regclass, array_agg(a.attname::text order by k.n), array_agg(r.attname::text order by k.n)
  from pg_constraint c
  cross join unnest(c.conkey, c.confkey) with ordinality k (attnum, parent_attnum, n)
  join pg_attribute a on (a.attrelid, a.attnum) = (c.conrelid, k.attnum)
  join pg_attribute r on (r.attrelid, r.attnum) = (c.confrelid, k.parent_attnum)
  where c.contype = 'f' and c.confrelid = parent and c.conparentid = 0
  group by c.oid
  union all
  select e.relation, '{person_id}', '{id}' from app_hidden.extension_relations() e
  where parent = 'app_public.people'::regclass and e.is_table and e.has_person and not exists (
    select from pg_constraint c join pg_attribute a on a.attrelid = c.conrelid and a.attnum = any (c.conkey)
    where c.conrelid = e.relation and c.confrelid = parent and a.attname = 'person_id');
$$;

-- A person's rows in app_private are mostly ways to sign in, and one that moved would open the kept record to whoever
-- held the other. So there, a table is left behind unless it is named here. test/access/merging.test.ts lists those
-- that are left, and fails for a new one until someone has decided. A person's line of the caseload is derived.
create function app_private.follows_person(child regclass) returns boolean
language sql stable as $$
  select case when c.relnamespace = 'app_private'::regnamespace
    then c.relname in ('imported_answers', 'match_profiles', 'set_aside_rows', 'veils')
    else child <> 'app_public.cases'::regclass end
  from pg_class c where c.oid = child;
$$;

-- Such as `person_id = '…', provider_id = '…'`, with the values of a parent's row.
create function app_private.key_clause(columns text[], parent_columns text[], parent jsonb, separator text) returns text
language sql immutable as $$
  select string_agg(format('%I = %L', c.name, parent ->> c.parent_name), separator)
  from unnest(columns, parent_columns) c (name, parent_name);
$$;

-- The row of a table that holds the place in a unique index that this one would take. Null if the index is on an
-- expression.
create function app_private.twin_of(relation regclass, index_name text, wanted jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_query text;
  v_twin jsonb;
begin
  select format('select to_jsonb(t.*) from %s t where %s and %s', relation,
    app_private.key_clause(k.names, k.names, wanted, ' and '), coalesce(pg_get_expr(i.indpred, i.indrelid), 'true'))
  into v_query
  from pg_index i join pg_class c on c.oid = i.indexrelid, lateral (
    select array_agg(a.attname::text) from pg_attribute a
    where a.attrelid = i.indrelid and a.attnum = any (i.indkey[:i.indnkeyatts - 1])) k (names)
  where i.indrelid = relation and c.relname = index_name and i.indexprs is null;
  if found then
    execute v_query into v_twin;
  end if;
  return v_twin;
end;
$$;

-- Points all that points at one row of a table at another. A row that would then repeat a unique key gives way to the
-- one that is there: what hangs on it moves in the same way, and it is set aside.
create function app_private.move_rows(kept app_public.people, parent regclass, source jsonb, target jsonb) returns void
language plpgsql volatile as $$
declare
  v record;
  v_place tid;
  v_row jsonb;
  v_index text;
  v_twin jsonb;
begin
  for v in
    select k.child, app_private.key_clause(k.columns, k.parent_columns, source, ' and ') as is_theirs,
      app_private.key_clause(k.columns, k.parent_columns, target, ', ') as change,
      (select jsonb_object_agg(c.name, target -> c.parent_name)
       from unnest(k.columns, k.parent_columns) c (name, parent_name)) as changed
    from app_private.keys_to(parent) k
    where parent <> 'app_public.people'::regclass or app_private.follows_person(k.child)
    order by k.child::text, k.columns
  loop
    begin
      execute format('update %s set %s where %s', v.child, v.change, v.is_theirs);
    exception when unique_violation then
      for v_place, v_row in execute format('select t.ctid, to_jsonb(t.*) from %s t where %s', v.child, v.is_theirs) loop
        begin
          execute format('update %s set %s where ctid = $1 and %s', v.child, v.change, v.is_theirs) using v_place;
        exception when unique_violation then
          get stacked diagnostics v_index = constraint_name;
          v_twin := app_private.twin_of(v.child, v_index, v_row || v.changed);
          if v_twin is null then
            raise;
          end if;
          perform app_private.move_rows(kept, v.child, v_row, v_twin);
          perform app_private.set_aside(kept, v.child, v_row);
          execute format('delete from %s where ctid = $1 and %s', v.child, v.is_theirs) using v_place;
        end;
      end loop;
    end;
  end loop;
end;
$$;

create function app_private.set_aside(kept app_public.people, relation regclass, content jsonb) returns void
language sql volatile as $$
  insert into app_private.set_aside_rows (provider_id, person_id, table_name, content)
  values (kept.provider_id, kept.id, relation::text, content);
$$;

-- How many rows of each table a merge would take from this person.
create function app_private.rows_to_move(person app_public.people) returns setof app_public.merge_move
language plpgsql stable as $$
declare
  v record;
begin
  for v in
    select k.child,
      string_agg(app_private.key_clause(k.columns, k.parent_columns, to_jsonb(person), ' and '), ' or ') as is_theirs
    from app_private.keys_to('app_public.people') k where app_private.follows_person(k.child)
    group by k.child order by k.child::text
  loop
    return query execute format(
      'select $1, count(*)::integer from %s where %s having count(*) > 0', v.child, v.is_theirs) using v.child::text;
  end loop;
end;
$$;

-- A row left with the other record would be deleted with it, so this checks that there is none.
create function app_private.move_person(kept app_public.people, other app_public.people) returns void
language plpgsql volatile as $$
declare
  v_table text;
begin
  begin
    perform app_private.move_rows(kept, 'app_public.people', to_jsonb(other), to_jsonb(kept));
    select m.table_name into v_table from app_private.rows_to_move(other) m;
  exception when integrity_constraint_violation then
    get stacked diagnostics v_table = table_name;
  end;
  if v_table is not null then
    perform app_hidden.fail('CONFLICT', format(
      'Nothing was merged, because the two records'' rows in the table %s cannot be put together.', v_table));
  end if;
  perform app_private.set_aside(kept, 'app_public.people', to_jsonb(other));
  delete from app_public.people p where p.id = other.id;
end;
$$;
