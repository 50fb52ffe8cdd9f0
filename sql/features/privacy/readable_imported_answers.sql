-- A person's answers that wait for their task to open, by form code.
create function app_hidden.readable_imported_answers(person_id uuid) returns jsonb
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.require_data_subject(person_id);
  v_imported app_private.imported_answers;
  v_form_id uuid;
  v_all jsonb := '{}';
begin
  for v_imported in select * from app_private.imported_answers i where i.person_id = v_person.id loop
    -- Whole social security numbers and answers for reports only are the person's alone, whichever version asked.
    for v_form_id in
      select f.id from app_public.forms f
      where f.provider_id = v_person.provider_id and f.code = v_imported.form_code
        and v_person.id <> app_hidden.caller_id()
    loop
      v_imported.answers := app_private.mask_ssns(v_form_id, v_imported.answers)
        - app_private.report_only_refs(v_form_id);
    end loop;
    v_all := v_all || jsonb_build_object(v_imported.form_code, v_imported.answers);
  end loop;
  return v_all;
end;
$$;
grant execute on function app_hidden.readable_imported_answers to hosthome_api;
