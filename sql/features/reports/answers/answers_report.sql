-- What the options ask for, once it is clear that the caller may have it.
create function app_private.answer_request(
  options jsonb, out question app_private.answer_question, out split app_private.answer_question, out population text,
  out is_sensitive boolean
)
language plpgsql stable as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  question := app_private.answer_question(v_caller.provider_id, options ->> 'form', options ->> 'field');
  perform app_private.require_clear(app_private.answer_report_obstacle(question, v_caller.role));
  if coalesce(options ->> 'splitForm', options ->> 'splitField') is not null then
    split := app_private.answer_question(
      v_caller.provider_id, coalesce(options ->> 'splitForm', question.form_code), options ->> 'splitField');
    perform app_private.require_clear(app_private.answer_split_obstacle(split, v_caller.role));
    if question.is_for_reports then
      perform app_private.require_clear(app_private.answer_split_obstacle(question, v_caller.role));
    end if;
  end if;
  population := coalesce(options ->> 'population', 'applicants');
  if population <> all (app_private.answer_populations(question)) then
    perform app_hidden.fail('INVALID_INPUT', format('For this question, the population must be one of these: %s.',
      array_to_string(app_private.answer_populations(question), ', ')));
  end if;
  is_sensitive := (question.is_restricted or question.is_identifying or split.is_restricted) is true;
end;
$$;

create function app_private.answers_report_rows(range app_public.report_range, options jsonb) returns setof jsonb
language plpgsql stable as $$
declare
  v record := app_private.answer_request(options);
begin
  if (v.question).is_for_reports then
    return query select app_private.closed_answer_rows(v.question, v.population, range);
  elsif (v.question).kind in ('number', 'scale') then
    return query select app_private.live_amount_rows(v.question, v.split, v.population, range, v.is_sensitive);
  else
    return query select app_private.live_count_rows(v.question, v.split, v.population, range, v.is_sensitive);
  end if;
end;
$$;

create function app_private.answers_report_layout(options jsonb) returns jsonb
language plpgsql stable as $$
declare
  v_layout constant jsonb := '{
    "position": 80, "chart": "bars",
    "options": ["form", "field", "population", "splitForm", "splitField"], "requires": ["form", "field"],
    "title": {"en": "Answers to a question", "es": "Respuestas a una pregunta"},
    "about": {"en": "Counts of any choice, or the sum, average and median of any number, from any form.",
      "es": "Recuentos de cualquier opción, o suma, promedio y mediana de cualquier número, de cualquier formulario."},
    "columns": []}';
  v record;
  v_is_amount boolean;
  v_unit text;
begin
  -- Missing options are refused by the caller, from this layout.
  if options ->> 'form' is null or options ->> 'field' is null then
    return v_layout;
  end if;
  v := app_private.answer_request(options);
  v_is_amount := (v.question).kind in ('number', 'scale');
  v_unit := case when (v.question).is_money then 'money' else 'number' end;
  return v_layout || jsonb_build_object(
    'title', app_private.question_title(v.question),
    'about', (select jsonb_agg(s.words) from (values
      (v.population = 'applicants', '{"en": "People whose enrollment began in these days.",
        "es": "Personas cuya inscripción empezó en estos días."}'::jsonb),
      (v.population = 'housed', '{"en": "People with a night of a stay in these days.",
        "es": "Personas con alguna noche de estancia en estos días."}'),
      (v.population = 'left', '{"en": "People whose stay ended in these days, other than by a move to another home.",
        "es": "Personas cuya estancia terminó en estos días, salvo por un traslado a otro hogar."}'),
      (v.population <> 'submitted', '{"en": "Each counts once, by their latest submission of the form.",
        "es": "Cada una cuenta una vez, según su último envío del formulario."}'),
      (v.population = 'submitted', '{"en": "People who submitted the form in these days, by their last in a period.",
        "es": "Personas que enviaron el formulario en estos días, según su último envío de cada periodo."}'),
      (not (v_is_amount or v.is_sensitive or (v.question).is_for_reports),
        '{"en": "Someone who made several choices counts under each.",
        "es": "Quien eligió varias opciones cuenta en cada una."}'),
      ((v.question).is_for_reports, '{"en": "It was counted once, for the days that each row names.",
        "es": "Se contó una sola vez, para los días que indica cada fila."}'),
      (v.is_sensitive or (v.question).is_for_reports,
        '{"en": "Groups under 5 are withheld, with any others that would give someone away.",
        "es": "Se ocultan los grupos de menos de 5 y los que delatarían a alguien."}')
    ) s (applies, words) where s.applies),
    'columns', (
      select jsonb_agg(jsonb_build_object('key', c.key, 'unit', c.unit, 'label', c.label,
        'charted', c.key in ('people', 'average', 'median'))
        || case when c.key in ('average', 'median') then '{"empty": null}' else '{}' end::jsonb)
      from (values
        ((v.question).is_for_reports, 'days', 'text', '{"en": "Days counted", "es": "Días contados"}'::jsonb),
        ((v.split).ref is not null, 'split', 'text', to_jsonb(app_private.question_title(v.split))),
        (not v_is_amount, 'answer', 'text', '{"en": "Answer", "es": "Respuesta"}'),
        (not v_is_amount, 'people', 'count', '{"en": "People", "es": "Personas"}'),
        (not v_is_amount, 'share', 'share', '{"en": "Share of total", "es": "Proporción del total"}'),
        (v_is_amount, 'answered', 'count', '{"en": "Answered", "es": "Respondieron"}'),
        (v_is_amount, 'sum', v_unit, '{"en": "Sum", "es": "Suma"}'),
        (v_is_amount, 'average', v_unit, '{"en": "Average", "es": "Promedio"}'),
        (v_is_amount, 'median', v_unit, '{"en": "Median", "es": "Mediana"}'),
        (v_is_amount, 'blank', 'count', '{"en": "Left blank", "es": "En blanco"}'),
        (v_is_amount, 'not_asked', 'count', '{"en": "Not asked", "es": "No se preguntó"}'),
        (v_is_amount, 'no_form', 'count', '{"en": "No form", "es": "Sin formulario"}')
      ) c (applies, key, unit, label) where c.applies));
end;
$$;
