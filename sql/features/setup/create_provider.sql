-- For the operator, as the database's owner.
-- `program` is {"forms": [...], "workflows": [...], "matching": {...}, "frontDoor": {...}, "incidents": {...}}.
create function app_private.create_provider(
  slug text, name text, admin_email text, program jsonb, admin_name text default null,
  country text default 'US', language text default 'en', time_zone text default 'America/Los_Angeles'
) returns app_public.providers
language plpgsql volatile as $$
declare
  v_provider app_public.providers;
begin
  insert into app_public.providers (slug, name, country, language, time_zone)
  values (slug, name, country, language, time_zone)
  on conflict do nothing
  returning * into v_provider;
  if not found then
    perform app_hidden.fail('CONFLICT', format('There is already a provider with the slug %s.', slug));
  end if;

  -- A form that borrows a list comes after those that lend.
  perform app_private.publish_form_version(v_provider.id, f.item) from app_private.json_items(program -> 'forms') f
  order by f.item @? '$.lists.*.form', f.index;
  perform app_private.publish_workflow_version(v_provider.id, d) from jsonb_array_elements(program -> 'workflows') d;
  perform app_private.publish_rule_set(v_provider.id, program -> 'matching') where program ? 'matching';
  perform app_private.set_front_door(v_provider.id, d -> 'texts', d ->> 'screeningForm', d ->> 'referralForm', null)
  from jsonb_path_query(program, '$.frontDoor') d;
  v_provider := app_private.set_ages_served(
    v_provider.id, (program #>> '{frontDoor, ages, min}')::integer, (program #>> '{frontDoor, ages, max}')::integer);
  v_provider := app_private.choose_incident_form(v_provider.id, program #>> '{incidents, form}');
  perform app_private.issue_invitation(
    app_private.add_person(v_provider.id, admin_email, coalesce(admin_name, admin_email), 'admin'));
  return v_provider;
end;
$$;
