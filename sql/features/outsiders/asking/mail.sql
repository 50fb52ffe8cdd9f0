-- An address without its +tag, which reaches the same reader.
create function app_private.mailbox(email text) returns text
language sql immutable as $$
  select regexp_replace(lower(email), '\+[^@]*@', '@');
$$;

-- Why a request cannot be mailed. An address is taken by whoever it was sent to, unless that was taken back unanswered.
create function app_private.address_problem(request app_public.form_requests) returns app_public.request_problem
language sql stable as $$
  select case
    when request.name is null then 'nobody_named'
    when request.email is null then 'no_email'
    when app_private.mailbox(request.email) in (
      select app_private.mailbox(p.email) from app_public.people p where p.id = request.person_id
      union all select app_private.mailbox(m.email) from app_public.merges m where m.person_id = request.person_id)
      then 'own_address'
    when exists (
      select from app_public.form_requests o
      where o.task_id = request.task_id and o.id <> request.id and o.is_current
        and app_private.mailbox(o.email) = app_private.mailbox(request.email)
        and (o.status in ('answered', 'declined')
          or (o.sent_at is not null and o.status not in ('replaced', 'withdrawn'))))
      then 'shared_address'
  end::app_public.request_problem;
$$;

create function app_private.mail_problem(request_id uuid) returns app_public.request_problem
language sql stable as $$
  select case when d.status = 'failed' then 'undeliverable'::app_public.request_problem end
  from app_public.deliveries d where d.request_id = mail_problem.request_id order by d.created_at desc limit 1;
$$;

-- Anyone can apply and name any address, so each applicant, each address and each pair has a daily limit.
create function app_private.may_mail_outsider(request app_public.form_requests) returns boolean
language sql volatile as $$
  select case
    when not app_private.count_attempt(
      'outsider pair', request.person_id || app_private.mailbox(request.email), 3, '1 day') then false
    when not app_private.count_attempt('outsider asker', request.person_id::text, 30, '1 day') then false
    else app_private.count_attempt('outsider', request.provider_id || app_private.mailbox(request.email), 20, '1 day')
  end;
$$;

-- Someone who may be asked only at the person's word, such as a guardian, may not know of their preferred name.
create function app_private.name_for_outsider(request app_public.form_requests) returns text
language sql stable as $$
  select case when request.needs_confirmation then p.name else (app_private.reach(p.id)).name end
  from app_public.people p where p.id = request.person_id;
$$;

-- It is in the applicant's language, and holds nothing that they typed but their name.
create function app_private.mail_request(request app_public.form_requests, topic text, at timestamptz default null)
returns void
language plpgsql volatile as $$
declare
  v_delivery app_public.deliveries;
begin
  insert into app_public.deliveries (provider_id, person_id, request_id, topic, created_at)
  values (request.provider_id, request.person_id, request.id, topic, coalesce(at, clock_timestamp()))
  returning * into v_delivery;
  insert into app_private.outbox (delivery_id, provider_id, subject, body, link_url, to_address)
  select v_delivery.id, request.provider_id, m.subject, m.body, '/respond', request.email
  from app_private.render_message(request.person_id, topic, jsonb_build_object(
    'person', app_private.name_for_outsider(request),
    'task', (select f.definition -> 'title' from app_public.forms f where f.id = request.form_id))) m;
  perform app_private.queue_sending(v_delivery);
end;
$$;

-- Says whether it went. One that is over the limit stays unsent, and the worker tries it again.
create function app_private.try_to_send(request_id uuid) returns boolean
language plpgsql volatile as $$
declare
  v app_public.form_requests;
begin
  update app_public.form_requests q set problem = app_private.address_problem(q) where q.id = request_id
  returning * into v;
  if v.problem is not null or (v.needs_confirmation and not v.is_confirmed) then
    return false;
  elsif not app_private.may_mail_outsider(v) then
    return false;
  end if;
  update app_public.form_requests q
  set status = 'sent', sent_at = now(), expires_at = now() + make_interval(secs => q.seconds_valid)
  where q.id = request_id;
  perform app_private.mail_request(v, 'form_request');
  perform app_private.record_request_event('request_sent', request_id);
  return true;
end;
$$;

-- Made as the mail leaves, so that no token is ever stored. Null if the request is over.
create function app_private.mint_request_token(request_id uuid) returns text
language plpgsql volatile as $$
declare
  v_token text := app_private.new_secret();
begin
  insert into app_private.request_links (token_hash, provider_id, request_id)
  select app_private.hash_secret(v_token), q.provider_id, q.id from app_public.form_requests q
  where q.id = mint_request_token.request_id and app_private.is_live(q);
  return case when found then v_token end;
end;
$$;
