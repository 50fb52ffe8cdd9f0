create function app_private.check_linear(
  plan app_private.form_plan, changed text[], answers jsonb, flaws jsonb, today date
) returns void
language plpgsql stable as $$
declare
  v_fields jsonb := plan.fields;
  v_last integer := (select max((v_fields -> c.ref -> 'section')::integer) from unnest(changed) c (ref));
  v_unfinished text;
begin
  if v_last > 1 then
    v_unfinished := plan.sections[(
      select min(s.section) from app_private.form_states(plan, answers, flaws, today) s
      where s.flaw is not null and s.section < v_last)];
  end if;
  if v_unfinished is not null then
    perform app_hidden.fail(
      'INVALID_INPUT', format('Finish the section %s before answering later ones.', to_jsonb(v_unfinished)),
      jsonb_build_object('section', v_unfinished));
  end if;
end;
$$;

comment on function app_private.check_linear is 'Refuses a change to a section that comes after one with problems.';
