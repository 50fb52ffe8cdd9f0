create function app_private.count_taken_places() returns trigger
language plpgsql volatile as $$
begin
  if old.live then
    update app_public.homes set taken = taken - 1 where person_id = old.host_id;
  end if;
  if new.live then
    update app_public.homes set taken = taken + 1 where person_id = new.host_id;
    if not found then
      perform app_hidden.fail('CONFLICT', 'This host has no home to offer.');
    end if;
  end if;
  return null;
end;
$$;
