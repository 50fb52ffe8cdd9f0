create function app_private.evaluate_public_answers(form_id uuid, answers jsonb, locale jsonb)
returns app_private.form_evaluation
language plpgsql stable as $$
begin
  if length(answers::text) > 50000 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'The answers may have at most 50,000 characters in all.');
  end if;
  return app_private.evaluate_answers(app_private.plan_of(form_id), answers, locale);
end;
$$;

-- The answers that are shown, if the form is complete and has no problems.
create function app_private.finished_answers(form_id uuid, answers jsonb, locale jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_found app_private.form_evaluation := app_private.evaluate_public_answers(form_id, answers, locale);
begin
  if cardinality(v_found.problems) > 0 then
    perform app_hidden.fail('INVALID_INPUT', 'Some answers are missing or not valid. Check them and try again.',
      jsonb_build_object('paths', array(select p.path from unnest(v_found.problems) p)));
  end if;
  return v_found.shown_answers;
end;
$$;

create function app_public.evaluate_public_form(ticket text, answers jsonb default '{}', language text default null)
returns app_public.form_preview
language plpgsql stable security definer set search_path = '' as $$
declare
  v_ticket app_private.ticket := app_private.require_ticket(ticket);
  v_locale jsonb := app_private.public_locale(v_ticket.provider_id, language);
  v_found app_private.form_evaluation := app_private.evaluate_public_answers(v_ticket.form_id, answers, v_locale);
begin
  return app_private.as_preview(
    (select f.definition from app_public.forms f where f.id = v_ticket.form_id), v_found, v_locale);
end;
$$;

comment on function app_public.evaluate_public_form is
$$@param ticket From `publicForm`.
@param answers All answers so far, by field ref.
@param language The language of the problems. The provider's by default.
Says what a public form shows and what is wrong, given these answers, and stores nothing. For anyone.$$;
grant execute on function app_public.evaluate_public_form to hosthome_api;
