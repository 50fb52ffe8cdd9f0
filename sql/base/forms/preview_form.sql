create function app_public.preview_form(definition jsonb, answers jsonb default '{}') returns app_public.form_preview
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_locale jsonb := app_private.locale_of(v_caller.id);
  v_plan app_private.form_plan;
  v_merged record;
  v app_private.form_evaluation;
begin
  definition := app_private.with_borrowed_lists(v_caller.provider_id, coalesce(definition, 'null'));
  perform app_private.refuse_faults(array(select f from app_private.form_faults(definition) f));
  definition := app_private.with_lists(definition);
  v_plan := app_private.compile_form(definition);
  -- The answers describe a state, not a change, so nothing is refused as read-only or out of turn.
  v_merged := app_private.normalize_answers(
    v_plan.fields, app_private.default_answers(v_plan, v_locale) || app_private.required_object(answers, 'answers'),
    v_locale, false, '');
  v := app_private.evaluate_form(v_plan, v_merged.answers, v_merged.flaws, v_locale);
  return (v.answers, v.visible_fields, v.read_only_fields, v.hidden_paths, v.required_paths, v.problems, v.progress,
    v.locked_sections, v.offered_choices, app_private.quoted_texts(
      definition, v.answers, v.visible_fields, app_hidden.blank_paths(v.hidden_paths, v.problems), v_locale));
end;
$$;

comment on function app_public.preview_form is
$$@param definition The form to try.
@param answers Made-up answers by field ref.
Shows what a draft with these answers would look like, and stores nothing. For staff.$$;
grant execute on function app_public.preview_form to hosthome_api;
