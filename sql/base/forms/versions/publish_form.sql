-- The caller holds the provider's lock.
create function app_private.put_in_place(draft app_public.forms) returns app_public.forms
language plpgsql volatile as $$
declare
  v_whole jsonb := app_private.complete_form(app_private.with_borrowed_lists(draft.provider_id, draft.definition));
  v_form app_public.forms;
begin
  update app_public.forms f set status = 'disabled'
  where f.provider_id = draft.provider_id and f.code = draft.code and f.status = 'available';
  insert into app_public.forms (id, provider_id, code, version, status, definition, as_written, published_at)
  values (coalesce(draft.id, gen_random_uuid()), draft.provider_id, draft.code, draft.version, 'available',
    v_whole, nullif(draft.definition, v_whole), now())
  on conflict (id) do update set status = excluded.status, published_at = excluded.published_at,
    definition = excluded.definition, as_written = excluded.as_written
  returning * into v_form;

  perform app_private.derive_from_form(v_form);
  return v_form;
end;
$$;

-- What follows from a new version. Forms that are published together are all put in place first.
create function app_private.announce_form(form app_public.forms) returns app_public.forms
language plpgsql volatile as $$
begin
  perform app_private.on_form_published(form);
  perform app_private.record_event('form_published', form.provider_id, null,
    details => jsonb_build_object('code', form.code, 'version', form.version));
  return form;
end;
$$;

create function app_private.make_available(draft app_public.forms) returns app_public.forms
language sql volatile as $$
  select app_private.announce_form(app_private.put_in_place(draft));
$$;

create function app_private.next_form_version(provider_id uuid, code text) returns integer
language sql stable as $$
  select coalesce(max(f.version), 0) + 1 from app_public.forms f
  where f.provider_id = next_form_version.provider_id and f.code = next_form_version.code and f.status <> 'draft';
$$;

create function app_private.put_next_version(provider_id uuid, definition jsonb) returns app_public.forms
language plpgsql volatile as $$
declare
  v_new app_public.forms;
begin
  select provider_id, definition ->> 'code', app_private.next_form_version(provider_id, definition ->> 'code'),
    definition
  into v_new.provider_id, v_new.code, v_new.version, v_new.definition;

  -- Someone's draft is kept, and stays the next version.
  update app_public.forms f set version = v_new.version + 1
  where f.provider_id = v_new.provider_id and f.code = v_new.code and f.status = 'draft';
  return app_private.put_in_place(v_new);
end;
$$;

create function app_private.publish_form_version(provider_id uuid, definition jsonb) returns app_public.forms
language plpgsql volatile as $$
begin
  perform app_private.lock_provider(provider_id);
  perform app_private.refuse_faults(app_private.provider_form_faults(provider_id, definition));
  return app_private.announce_form(app_private.put_next_version(provider_id, definition));
end;
$$;

create function app_public.publish_form(definition jsonb) returns app_public.forms
language sql volatile security definer set search_path = '' as $$
  select app_private.publish_form_version((app_private.require_admin()).provider_id, definition);
$$;

comment on function app_public.publish_form is
$$@resultFieldName form
@param definition The form: a code, a title and sections of fields.
Checks the definition, saves it as the next version of its code and makes it the available one.
Responses under way stay on their version. For admins.$$;
grant execute on function app_public.publish_form to hosthome_api;
