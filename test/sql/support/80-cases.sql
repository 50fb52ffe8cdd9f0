-- A test never commits, so this does what committing would do for the caseload.
create function test.list_cases() returns void language plpgsql as $$
begin
  set constraints app_public.refresh_case immediate;
  set constraints app_public.refresh_case deferred;
end;
$$;
