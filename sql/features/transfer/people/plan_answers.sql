-- `form` is {code, fields, own}, where `own` lists the refs that only the person can answer.
-- Staff must mend an invalid answer: the person could not know what was meant.
create function app_private.plan_answers(planned app_public.import_row, given jsonb, form jsonb, locale jsonb)
returns app_public.import_row
language plpgsql stable as $$
declare
  v_flaws jsonb;
  v_ref text;
begin
  if form is null then
    return app_private.with_problem(planned, 'INVALID_INPUT',
      format('There is no form for the answers of a %s.', planned.role));
  elsif jsonb_typeof(given) <> 'object' then
    return app_private.with_problem(planned, 'INVALID_INPUT', 'Answers must be an object whose keys are refs.');
  end if;

  planned.form := form ->> 'code';
  select n.answers, n.flaws into planned.answers, v_flaws
  from app_private.normalize_answers(form -> 'fields', given, locale, false, '') n;
  for v_ref in select jsonb_object_keys(planned.answers) loop
    if form -> 'own' ? v_ref or exists (
      select from app_private.json_items(planned.answers -> v_ref) r, jsonb_array_elements_text(form -> 'own') cell
      where jsonb_typeof(r.item) = 'object' and r.item ? cell
    ) then
      planned := app_private.with_problem(planned, 'INVALID_INPUT',
        format('%s: Only the person can sign, consent or attach files.', v_ref));
    elsif v_flaws ? v_ref then
      planned := app_private.with_problem(planned, 'INVALID_INPUT', format('%s: %s', v_ref,
        (app_private.word_problem(v_ref, jsonb_path_query_first(v_flaws -> v_ref, 'strict $.** ? (exists(@.reason))'),
          locale)).message));
    end if;
  end loop;
  return planned;
exception when others then
  return app_private.with_refusal(planned, sqlstate, sqlerrm);
end;
$$;
