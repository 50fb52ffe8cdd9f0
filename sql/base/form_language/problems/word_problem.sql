create function app_private.word_problem(path text, flaw jsonb, locale jsonb, own_messages jsonb default null)
returns app_public.problem
language plpgsql stable as $$
declare
  v_reason text := flaw ->> 'reason';
  v_code text;
  v_texts jsonb;
  v_own jsonb;
begin
  select t.code, t.texts into v_code, v_texts from app_private.problem_texts t where t.reason = v_reason limit 1;
  v_own := coalesce(flaw -> 'message',
    nullif(own_messages -> case v_code when 'REQUIRED' then 'requiredMessage' else 'invalidMessage' end, '""'));
  if v_own is not null then
    return (path, v_code, app_hidden.localize(v_own, locale ->> 'language', locale ->> 'fallbackLanguage'));
  end if;
  -- Not format(), which would fail on a percent sign in a translation.
  return (path, v_code, replace(app_private.translated(v_texts, locale), '%s', coalesce(flaw ->> 'bound', '')));
end;
$$;

comment on function app_private.word_problem is
  'A flaw as a problem in the person''s language, in the words of its rule or its field if they have any.';
