-- For an admin: one of their provider's forms, read under the provider's lock.
create function app_private.lock_form(form_id uuid) returns app_public.forms
language plpgsql volatile as $$
declare
  v_caller app_public.people := app_private.require_admin();
  v_form app_public.forms;
begin
  perform app_private.lock_provider(v_caller.provider_id);
  select * into v_form from app_public.forms f where f.id = form_id and f.provider_id = v_caller.provider_id;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such form.');
  end if;
  return v_form;
end;
$$;

create function app_private.lock_form_draft(form_id uuid) returns app_public.forms
language plpgsql volatile as $$
declare
  v_form app_public.forms := app_private.lock_form(form_id);
begin
  if v_form.status <> 'draft' then
    perform app_hidden.fail('INVALID_TRANSITION', 'A published form never changes. Draft a new version.');
  end if;
  return v_form;
end;
$$;
