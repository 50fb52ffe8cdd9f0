-- The answers describe a state, not a change, so nothing is refused as read-only or out of turn.
create function app_private.evaluate_answers(plan app_private.form_plan, answers jsonb, locale jsonb)
returns app_private.form_evaluation
language plpgsql stable as $$
declare
  v_merged record := app_private.normalize_answers(
    plan.fields, app_private.default_answers(plan, locale) || app_private.required_object(answers, 'answers'),
    locale, false, '');
begin
  return app_private.evaluate_form(plan, v_merged.answers, v_merged.flaws, locale);
end;
$$;

create function app_private.as_preview(definition jsonb, e app_private.form_evaluation, locale jsonb)
returns app_public.form_preview
language sql stable as $$
  select e.answers, e.visible_fields, e.read_only_fields, e.hidden_paths, e.required_paths, e.problems, e.progress,
    e.locked_sections, e.offered_choices, app_private.quoted_texts(
      definition, e.answers, e.visible_fields, app_hidden.blank_paths(e.hidden_paths, e.problems), locale);
$$;

create function app_public.preview_form(definition jsonb, answers jsonb default '{}', language text default null)
returns app_public.form_preview
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_locale jsonb := app_private.locale_in(v_caller, preview_form.language);
  v_found app_private.form_evaluation;
begin
  definition := app_private.with_borrowed_lists(v_caller.provider_id, coalesce(definition, 'null'));
  perform app_private.refuse_faults(array(select f from app_private.form_faults(definition) f));
  definition := app_private.with_lists(definition);
  v_found := app_private.evaluate_answers(app_private.compile_form(definition), answers, v_locale);
  return app_private.as_preview(definition, v_found, v_locale);
end;
$$;

comment on function app_public.preview_form is
$$@param definition The form to try.
@param answers Made-up answers by field ref.
@param language The language of the messages and quotes, such as `es`. By default it is the caller's.
Shows what a draft with these answers would look like, and stores nothing. For staff.$$;
grant execute on function app_public.preview_form to hosthome_api;
