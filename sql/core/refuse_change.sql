-- Whether a row differs only in that a merged record's id gave way to the kept one's.
create function app_private.only_follows_merge(before jsonb, after jsonb) returns boolean
language plpgsql stable as $$
begin
  return (
    select coalesce(bool_and(case when b.value ~ '^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$' then exists (
      select from app_public.merges m where m.former_id = b.value::uuid and m.person_id::text = after ->> b.key)
      else false end), false)
    from jsonb_each_text(before) b where before -> b.key <> after -> b.key);
end;
$$;

-- The trigger behind "never changes". Its argument is the message. A delete that cascades from the
-- row's owner passes, so that a person or a provider can still be erased. So does a row that follows a merge.
create function app_private.refuse_change() returns trigger
language plpgsql volatile as $$
begin
  if tg_op = 'DELETE' and pg_trigger_depth() > 1 then
    return old;
  elsif tg_op = 'UPDATE' and app_private.only_follows_merge(to_jsonb(old), to_jsonb(new)) then
    return new;
  end if;
  perform app_hidden.fail('INVALID_TRANSITION', tg_argv[0]);
  return null;
end;
$$;
