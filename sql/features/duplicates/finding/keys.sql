-- A name's words, folded, without initials between them and without "Jr." and the like.
create function app_private.folded_words(name text) returns text[]
language plpgsql stable as $$
begin
  return string_to_array(regexp_replace(
    app_hidden.search_words(translate(left(name, 200), E'\'\u2018\u2019\u02bb\u02bc`', '')),
    ' [a-z](?= )| (jr|sr|ii|iii|iv)$', '', 'g'), ' ');
end;
$$;

-- The letters read as a ring, from the point that sorts first. So spaces make no difference, and nor does putting the
-- last name first.
create function app_private.name_key(variadic words text[]) returns text
language plpgsql immutable as $$
declare
  v_letters text := left(array_to_string(words, ''), 100);
begin
  return (
    select min((substr(v_letters, i) || left(v_letters, i - 1)) collate "C")
    from generate_series(1, length(v_letters)) i);
end;
$$;

-- Two records that share a key may be one person. A birth date counts only together with a part of the name.
create function app_private.identity_keys(name text, preferred_name text, birth_date date, phone text)
returns table (key text, reason app_public.duplicate_reason)
language plpgsql stable rows 5 as $$
declare
  v_words text[] := app_private.folded_words(name);
  v_last text := v_words[cardinality(v_words)];
  v_called text[] := case when preferred_name <> '' then app_private.folded_words(preferred_name) end;
  v_whole text := app_private.name_key(variadic v_words);
begin
  return query
  select k.key, min(k.reason::app_public.duplicate_reason) from (
    select v_whole, 'name'
    union all
    select app_private.name_key(v_words[1], w), 'similar_name' from unnest(v_words[2:]) w
    where cardinality(v_words) > 2
    union all
    select unnest(array[
      app_private.name_key(variadic v_called || v_words[2:]), app_private.name_key(variadic v_called || v_last),
      case when v_called <> v_words[:1] then app_private.name_key(variadic v_called) end]), 'preferred_name'
    where v_called <> '{}'
    union all
    select to_char(birth_date, 'YYYY-MM-DD ') || w, 'birth_date' from unnest(v_words || v_called || v_whole) w
    where birth_date is not null and w <> all ('{de, del, la, las, los, van, von, al, el, bin}')
    union all
    select phone, 'phone'
  ) k (key, reason)
  where k.key is not null group by k.key;
end;
$$;

-- Why two keys that are equal suggest one person. Null when both are only parts: Ana Maria Soto is not Ana Maria Ruiz.
create function app_private.shared_key_reason(one app_public.duplicate_reason, other app_public.duplicate_reason)
returns app_public.duplicate_reason
language sql immutable as $$
  select case when one <> 'similar_name' or other <> 'similar_name' then greatest(one, other) end;
$$;

-- A person is also recognised by what the records that were merged into theirs said.
create function app_private.refresh_person_keys(person_id uuid) returns void
language plpgsql volatile set enable_seqscan = off set jit = off as $$
#variable_conflict use_variable
begin
  delete from app_private.person_keys k where k.person_id = person_id;
  insert into app_private.person_keys (person_id, provider_id, key, reason)
  select p.id, p.provider_id, k.key, min(k.reason)
  from app_public.people p
  left join app_public.personal_details d on d.person_id = p.id
  cross join lateral (
    select p.name, d.preferred_name, d.birth_date, p.phone
    union all
    select m.name, m.preferred_name, m.birth_date, m.phone from app_public.merges m where m.person_id = p.id) i
  cross join app_private.identity_keys(i.name, i.preferred_name, i.birth_date, i.phone) k
  where p.id = person_id and p.role in ('guest', 'host') and p.status not in ('unconfirmed', 'erased')
  group by p.id, k.key
  on conflict do nothing;
end;
$$;

-- Its argument names the column that holds the person's id.
create function app_private.follow_identity() returns trigger
language plpgsql volatile as $$
declare
  v_person_id uuid := to_jsonb(new) ->> tg_argv[0];
begin
  perform app_private.refresh_person_keys(v_person_id);
  perform app_private.alert_returning_host(v_person_id);
  return null;
end;
$$;
