create function app_private.pattern_fault(pattern text) returns text
language plpgsql immutable strict as $$
declare
  v_tokens text[];
  v_fault text;
begin
  if length(pattern) not between 1 and 200 then
    return 'A pattern has 1 to 200 characters.';
  end if;

  -- An escape, a bracket expression, the start of a group, a count, or any one character.
  v_tokens := array(
    select m[1] from regexp_matches(
      pattern, '\\.|\[\^?\]?(?:\[:[a-z]+:\]|\\.|[^]\\])*\]|\(\?:?|\{[0-9]+(?:,[0-9]*)?\}|.', 'g') m);

  -- Without back-references and lookarounds, Postgres matches in one pass and never backtracks.
  v_fault := case
    when regexp_replace(pattern, '\\[^0-9A-Za-z]|\\[dDsSwWtnru]', '', 'g') ~ '\\|\[\[:[<>]' then
      'A pattern cannot use back-references, word boundaries, or letter escapes other than \d \s \w \D \S \W \t \n'
      ' \r \u.'
    when '(?' = any (v_tokens) or pattern like '*%' then 'A pattern cannot use lookarounds, named groups or flags.'
    when exists (select from unnest(v_tokens) t where t ~ '^\[.*\[[.=]') then 'Inside [ ], write "\[" for a bracket.'
    else app_private.pattern_size_fault(v_tokens)
  end;
  if v_fault is null then
    perform '' ~ pattern, app_private.matches_pattern('', pattern);
  end if;
  return v_fault;
exception when invalid_regular_expression then
  return format('Bad pattern (%s).', sqlerrm);
end;
$$;

comment on function app_private.pattern_fault is 'Why a pattern is malformed or could be slow, or null.';
