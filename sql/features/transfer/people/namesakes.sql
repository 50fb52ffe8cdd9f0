-- Equal for two ways of writing one name.
create function app_private.namesake_key(name text) returns text
language sql stable as $$
  select coalesce(min(k.key), name) from app_private.identity_keys(name, null, null, null) k where k.reason = 'name';
$$;

-- The guests and hosts who have this name, by which a row without an address is known.
create function app_private.namesakes(provider_id uuid, name text) returns setof app_public.people
language sql stable as $$
  select p.* from app_private.likely_duplicates(provider_id, name, null, null) d
  cross join lateral (select * from app_public.people o where o.id = d.person_id offset 0) p
  where 'name' = any (d.reasons);
$$;

-- For a dry run: the new people who may be known already, of those whom the caller can see.
create function app_private.duplicate_warnings(caller app_public.people, planned app_public.import_row[]) returns text[]
language plpgsql stable as $$
declare
  v_birth_date_refs jsonb := (
    select jsonb_object_agg(f.code, q.ref)
    from app_public.forms f join app_private.form_questions q on q.form_id = f.id
    where f.provider_id = caller.provider_id and f.status = 'available' and q.field #>> '{bind, person}' = 'birthDate');
  v_warnings text[] := '{}';
  v_row app_public.import_row;
  v_names text;
begin
  foreach v_row in array planned loop
    continue when v_row.outcome <> 'created' or app_hidden.is_staff(v_row.role);
    select string_agg(app_private.listed_name(p), ', ') into v_names
    from (
      select d.person_id from app_private.likely_duplicates(
        caller.provider_id, v_row.name, (v_row.answers ->> (v_birth_date_refs ->> v_row.form))::date, v_row.phone) d
      where app_private.can_reach(caller, caller.provider_id, d.person_id) limit 3) d
    cross join lateral (select * from app_public.people o where o.id = d.person_id offset 0) p;
    continue when v_names is null;
    if cardinality(v_warnings) = 50 then
      return v_warnings || format('From row %s on, more people may be known already.', v_row.number);
    end if;
    v_warnings := v_warnings || format('Row %s, %s, may be known already as %s.', v_row.number, v_row.name, v_names);
  end loop;
  return v_warnings;
end;
$$;
