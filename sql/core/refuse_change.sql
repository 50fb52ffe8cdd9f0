-- The trigger behind "never changes". Its argument is the message. A delete that cascades from the
-- row's owner passes, so that a person or a provider can still be erased.
create function app_private.refuse_change() returns trigger
language plpgsql volatile as $$
begin
  if tg_op = 'DELETE' and pg_trigger_depth() > 1 then
    return old;
  end if;
  perform app_hidden.fail('INVALID_TRANSITION', tg_argv[0]);
  return null;
end;
$$;
