create function app_private.add_layer(
  response app_public.form_responses, protection app_hidden.protection, below jsonb, above jsonb, visible_fields text[]
) returns void
language plpgsql volatile as $$
begin
  insert into app_hidden.protected_answers (response_id, provider_id, protection, answers, visible_fields)
  select response.id, response.provider_id, protection, coalesce(jsonb_object_agg(a.key, a.value), '{}'), visible_fields
  from jsonb_each(above) a where a.value is distinct from below -> a.key;
end;
$$;

-- Makes a draft a submission. Its row keeps only what all staff may read: restricted answers move to one layer,
-- and whole social security numbers and answers for reports only to the person's own.
-- Counts of what was asked go too, as they hint at answers.
create function app_private.seal_response(draft app_public.form_responses, answers jsonb, visible_fields text[])
returns app_public.form_responses
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_restricted text[] := array(
    select q.ref from app_private.form_questions q where q.form_id = draft.form_id and q.restricted);
  v_report_only text[] := app_private.report_only_refs(draft.form_id);
  v_masked jsonb := app_private.mask_ssns(draft.form_id, answers) - v_report_only;
  v_shown text[] := array(select f from unnest(visible_fields) f where f <> all (v_report_only));
  v_open jsonb := v_masked;
  v_response app_public.form_responses;
begin
  if v_masked <> answers or v_shown <> visible_fields then
    perform app_private.add_layer(draft, 'private', v_masked, answers, visible_fields);
  end if;
  if cardinality(v_restricted) > 0 then
    v_open := app_private.without_fields(draft.form_id, v_masked, v_restricted);
    perform app_private.add_layer(draft, 'restricted', v_open, v_masked, v_shown);
  end if;

  update app_public.form_responses r set
    status = 'submitted', submitted_at = now(), updated_at = now(), answers = v_open,
    visible_fields = array(select f from unnest(v_shown) f where f <> all (v_restricted)),
    flaws = '{}', problems = '{}', read_only_fields = '{}', hidden_paths = '{}', required_paths = '{}',
    progress = '{}', locked_sections = '{}', offered_choices = '{}', evaluated_on = null
  where r.id = draft.id
  returning * into v_response;
  return v_response;
end;
$$;
