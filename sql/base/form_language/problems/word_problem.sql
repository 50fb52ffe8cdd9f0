create function app_private.word_problem(path text, flaw jsonb, locale jsonb) returns app_public.problem
language plpgsql stable as $$
declare
  v_reason text := flaw ->> 'reason';
  v_code text;
  v_texts jsonb;
begin
  if v_reason = 'rule' then
    return (path, 'RULE'::text, app_hidden.localize(flaw -> 'message', locale ->> 'language', locale ->> 'fallbackLanguage'));
  end if;
  select t.code, t.texts into v_code, v_texts from app_private.problem_texts t where t.reason = v_reason limit 1;
  return (path, v_code, format(app_hidden.localize(v_texts, locale ->> 'language', locale ->> 'fallbackLanguage'), flaw ->> 'bound'));
end;
$$;

comment on function app_private.word_problem is 'A flaw as a problem in the person''s language.';
