-- Abbreviations such as EST are refused: they do not follow daylight saving.
create function app_private.check_time_zone(time_zone text) returns void
language plpgsql stable as $$
begin
  if time_zone !~ '/|^UTC$' or not exists (select from pg_catalog.pg_timezone_names z where z.name = time_zone) then
    perform app_hidden.fail('INVALID_INPUT', 'The time zone must be an IANA name such as America/Los_Angeles.');
  end if;
end;
$$;
