-- Made-up people, known to tests by a handle. Helpers that look something up run as the owner,
-- so a test can name a row that the person it has become may not see.
create table test.people (handle text primary key, id uuid not null, token text);

create function test.id(handle text) returns uuid language sql stable security definer
as $$ select p.id from test.people p where p.handle = id.handle $$;

create function test.token(handle text) returns text language sql stable security definer
as $$ select p.token from test.people p where p.handle = token.handle $$;

create function test.provider(slug text default 'north') returns uuid language sql stable security definer
as $$ select p.id from app_public.providers p where p.slug = provider.slug $$;

-- Takes the gateway's role and the person's token, to the end of the transaction. Any other handle is anonymous.
create function test.become(handle text) returns void language sql as $$
  select set_config('hosthome.token', coalesce(test.token(handle), ''), true), set_config('role', 'hosthome_api', true);
$$;

create function test.become_owner() returns void language sql
as $$ select set_config('role', 'none', true), set_config('hosthome.token', '', true) $$;

-- An active, signed-in person with the address HANDLE@example.org and no password.
create function test.add_person(handle text, role app_public.role, coordinator text default null, provider text default 'north')
returns uuid language plpgsql security definer as $$
declare
  v_id uuid := (app_private.add_person(
    test.provider(provider), handle || '@example.org', initcap(handle), role, coordinator_id => test.id(coordinator))).id;
begin
  perform app_private.activate_person(v_id);
  insert into test.people values (handle, v_id, (app_private.start_session(v_id)).token);
  return v_id;
end;
$$;

-- Sends the latest mail to an address as the worker would, and returns the token in its link.
create function test.mailed_token(email text) returns text language sql security definer as $$
  select substring(m.body from '#token=(\w+)')
  from (
    select d.id from app_public.deliveries d join app_public.people p on p.id = d.person_id
    where p.email = mailed_token.email order by d.created_at desc limit 1
  ) d, app_private.begin_delivery(d.id, 'http://localhost') m;
$$;

-- The topics of the mail queued for an address, oldest first.
create function test.mail(email text) returns text[] language sql stable security definer as $$
  select array(
    select d.topic from app_public.deliveries d join app_public.people p on p.id = d.person_id
    where p.email = mail.email order by d.created_at);
$$;

create function test.clear_mail() returns void language sql security definer
as $$ delete from app_public.deliveries; delete from app_public.notifications; delete from graphile_worker._private_jobs $$;

create function test.state(code text) returns character(5) language sql stable security definer
as $$ select coalesce((select e.state from app_hidden.error_codes e where e.code = state.code), code) $$;

-- Asserts that a statement fails with a code of the catalogue, or with a plain SQLSTATE.
create function test.fails(statement text, code text, description text) returns text language sql
as $$ select tap.throws_ok(statement, test.state(code), null, description) $$;
