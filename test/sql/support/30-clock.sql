-- Moves the providers to a time zone in which it is now this hour.
create function test.set_hour(hour integer) returns void language sql security definer as $$
  update app_public.providers set time_zone =
    'Etc/GMT' || to_char((extract(hour from now() at time zone 'UTC')::integer - hour + 36) % 24 - 12, 'FMSG90');
$$;
