create function app_public.edit_form_draft(form_id uuid, definition jsonb) returns app_public.forms
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_draft app_public.forms := app_private.lock_form_draft(form_id);
begin
  if definition -> 'code' is distinct from to_jsonb(v_draft.code) then
    perform app_hidden.fail('INVALID_INPUT', format('The definition must keep the code "%s".', v_draft.code));
  end if;
  update app_public.forms set definition = edit_form_draft.definition where id = form_id returning * into v_draft;
  return v_draft;
end;
$$;

comment on function app_public.edit_form_draft is
$$@resultFieldName form
@param definition The whole new definition. It may still have faults.
Replaces a draft's definition. For admins.$$;
grant execute on function app_public.edit_form_draft to hosthome_api;
