-- A dry run happens in a provider of its own, so it meets no real person and locks no real row.

-- Only the answers that a test is about need be given, so nothing is required.
create function app_private.without_required(form jsonb) returns jsonb
language sql stable as $$
  select jsonb_set(form, '{sections}', jsonb_agg(jsonb_set(s.item, '{fields}', (
    select coalesce(jsonb_agg(f.item - 'required' - 'prefill' order by f.index), '[]')
    from app_private.json_items(s.item -> 'fields') f
  )) order by s.index))
  from app_private.json_items(form -> 'sections') s;
$$;

create function app_private.add_made_up_person(
  provider_id uuid, name text, role app_public.role, email text default null, language text default null)
returns app_public.people
language plpgsql volatile as $$
declare
  v_person app_public.people := app_private.add_person(
    provider_id, coalesce(email, gen_random_uuid() || '@example.org'), 'Made-up ' || name, role, language,
    status => 'active');
begin
  update app_public.people set phone = '+12025550143' where id = v_person.id returning * into v_person;
  insert into app_private.sms_consents (person_id, provider_id, phone)
  values (v_person.id, v_person.provider_id, v_person.phone);
  return v_person;
end;
$$;

-- Copies what the workflow needs, and returns its copy. A published one keeps the rules it was compiled to.
create function app_private.make_sandbox(real_provider_id uuid, workflow jsonb, real_workflow_id uuid)
returns app_public.workflows
language plpgsql volatile as $$
declare
  v_id uuid := gen_random_uuid();
  v_form app_public.forms;
  v_workflow app_public.workflows;
begin
  insert into app_public.providers (id, slug, name, country, language, time_zone)
  select v_id, v_id, o.name, o.country, o.language, o.time_zone from app_public.providers o
  where o.id = real_provider_id;
  insert into app_private.provider_texts (provider_id, topic, subject, body)
  select v_id, t.topic, t.subject, t.body from app_private.provider_texts t where t.provider_id = real_provider_id;
  insert into app_public.webhooks (provider_id, name, url, enabled)
  select v_id, w.name, w.url, w.enabled from app_public.webhooks w where w.provider_id = real_provider_id;

  for v_form in
    insert into app_public.forms (provider_id, code, version, status, definition, published_at)
    select distinct on (f.code) v_id, f.code, f.version, 'available', app_private.without_required(f.definition), now()
    from app_public.forms f
    where f.provider_id = real_provider_id and f.status <> 'draft' and f.code in (
      select unnest(array[t.task ->> 'form', t.task #>> '{each, consent}']) from app_private.workflow_tasks(workflow) t)
    order by f.code, f.status = 'available' desc, f.version desc
    returning *
  loop
    perform app_private.derive_from_form(v_form);
  end loop;

  insert into app_public.workflows (provider_id, role, version, status, definition)
  values (v_id, (workflow ->> 'role')::app_public.role, 1, 'available', workflow)
  returning * into v_workflow;
  if real_workflow_id is null then
    perform app_private.compile_rules(v_workflow);
  else
    insert into app_private.action_rules (
      workflow_id, provider_id, position, name, trigger, task_ref, condition, fields, definition)
    select v_workflow.id, v_id, r.position, r.name, r.trigger, r.task_ref, r.condition, r.fields, r.definition
    from app_private.action_rules r where r.workflow_id = real_workflow_id;
  end if;

  perform app_private.add_made_up_person(v_id, 'admin', 'admin'),
    app_private.add_made_up_person(v_id, 'coordinator', 'coordinator');
  return v_workflow;
end;
$$;

-- Someone who may take a review: a made-up person with a named reviewer's address, or else a new one.
create function app_private.add_made_up_reviewer(review app_public.reviews) returns uuid
language plpgsql volatile as $$
begin
  perform app_private.add_made_up_person(review.provider_id, 'reviewer', 'coordinator', n.email)
  from unnest(coalesce(review.named_reviewers, '{null}')) n (email)
  where not exists (select from app_public.people p where p.provider_id = review.provider_id and p.email = n.email);
  perform app_private.add_made_up_person(review.provider_id, 'reviewer', 'coordinator')
  where not exists (select from app_private.eligible_reviewers(review));
  return (select p.id from app_private.eligible_reviewers(review) p order by p.name desc limit 1);
end;
$$;

create function app_private.act_as(person_id uuid) returns void
language sql volatile as $$
  select set_config('hosthome.token', (app_private.start_session(person_id)).token, true);
$$;
