create function app_private.expire_holds(at timestamptz default now(), provider_id uuid default null) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_token text := current_setting('hosthome.token', true);
  v record;
begin
  -- Whoever happens to be calling is not the actor.
  perform set_config('hosthome.token', '', true);
  for v in
    select m.id, m.provider_id from app_public.matches m
    where m.held_until <= at and (provider_id is null or m.provider_id = provider_id) order by m.provider_id
  loop
    perform app_private.lock_matching(v.provider_id);
    perform app_private.cancel_match(m, null, 'The hold ran out.') from app_public.matches m
    where m.id = v.id and m.held_until <= at;
  end loop;
  perform set_config('hosthome.token', v_token, true);
end;
$$;
