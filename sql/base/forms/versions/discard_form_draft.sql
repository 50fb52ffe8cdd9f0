create function app_public.discard_form_draft(form_id uuid) returns void
language plpgsql volatile security definer set search_path = '' as $$
begin
  perform app_private.lock_form_draft(form_id);
  delete from app_public.forms where id = form_id;
end;
$$;

comment on function app_public.discard_form_draft is 'Deletes a draft. For admins.';
grant execute on function app_public.discard_form_draft to hosthome_api;
