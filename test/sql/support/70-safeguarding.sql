-- Why a host is unfit, such as 'failed_check missing_check'. Empty if they are fit.
create function test.unfit(handle text) returns text language sql stable security definer
as $$ select coalesce(string_agg(distinct f.reason::text, ' '), '') from app_private.fitness(test.id(handle)) f $$;

-- A test never commits, so this does what committing would do for alerts.
create function test.commit_alerts() returns void language plpgsql security definer as $$
begin
  set constraints app_private.keep_alerts, app_public.keep_alerts immediate;
  set constraints app_private.keep_alerts, app_public.keep_alerts deferred;
end;
$$;

-- The open alerts about someone or their matches, as far as the caller sees them, such as 'concern:urgent'.
create function test.alerts(handle text) returns text language sql as $$
  select test.commit_alerts();
  select coalesce(string_agg(a.kind || ':' || a.severity, ' '), '') from app_public.open_alerts(person_id => test.id(handle)) a;
$$;

create function test.alert(handle text, kind app_public.alert_kind) returns uuid language sql stable security definer as $$
  select a.id from app_public.alerts a where test.id(handle) in (a.person_id, a.counterpart_id) and a.kind = alert.kind
  order by a.created_at desc limit 1;
$$;

-- The worker's round, some time from now.
create function test.tend(after interval default '0') returns void language sql security definer
as $$ select app_private.tend_alerts(test.provider(), now() + after) $$;

-- The check-in that is open for someone.
create function test.check_in(handle text) returns uuid language sql stable security definer as $$
  select t.id from app_public.tasks t where t.person_id = test.id(handle) and t.ref = '$check-in' and t.waiting_on is not null;
$$;

-- Without a password, someone who is reactivated has to be invited again.
create function test.give_password(handle text) returns void language sql security definer as $$
  insert into app_private.passwords select p.id, p.provider_id, 'none' from app_public.people p where p.id = test.id(handle);
$$;
