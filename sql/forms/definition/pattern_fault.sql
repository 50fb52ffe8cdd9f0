-- Postgres matches without backtracking unless a pattern has back-references or lookarounds. What remains
-- costly is a large automaton: counts copy their operand, and anchors inside loops multiply states.
create function app_private.pattern_fault(pattern text) returns text
language plpgsql immutable strict as $$
declare
  v_token text;
  v_depth integer := 1;
  v_sizes integer[] := '{0}'; -- by open group, with counts written out
  v_marks text[] := '{""}'; -- by open group: a "{" for each count and a "^" for each anchor in it
  v_last_size integer := 0;
  v_last_marks text := '';
  v_times integer;
begin
  if length(pattern) not between 1 and 200 then
    return 'A pattern has 1 to 200 characters.';
  elsif regexp_replace(pattern, '\\[^0-9A-Za-z]|\\[dDsSwWtnru]', '', 'g') ~ '\\|\[\[:[<>]' then
    return 'A pattern cannot use back-references, word boundaries, or letter escapes other than \d \s \w \D \S \W \t \n \r \u.';
  end if;

  for v_token in
    select m[1] from regexp_matches(
      pattern, '\\.|\[\^?\]?(?:\[:[a-z]+:\]|\\.|[^]\\])*\]|\(\?:?|\{[0-9]+(?:,[0-9]*)?\}|.', 'g') m
  loop
    if v_token = '(?' or pattern like '*%' then
      return 'A pattern cannot use lookarounds, named groups or flags.';
    elsif v_token ~ '^\[.*\[[.=]' then
      return 'Inside [ ], write "\[" for a bracket.';
    elsif v_token in ('(', '(?:') then
      v_depth := v_depth + 1;
      v_sizes[v_depth] := 0;
      v_marks[v_depth] := '';
      continue;
    elsif v_token in ('*', '+', '?') or v_token like '{_%' then
      if v_last_marks like '%^%' then
        return 'A pattern cannot repeat "^" or "$".';
      end if;
      continue when v_token not like '{%';
      if v_last_marks like '%{%' then
        return 'A pattern cannot nest counts such as {3}.';
      end if;
      v_times := (select least(max(n[1]::numeric), 1000) from regexp_matches(v_token, '[0-9]+', 'g') n);
      v_last_size := v_last_size * greatest(v_times - 1, 0);
      v_last_marks := '{';
    elsif v_token = ')' and v_depth > 1 then
      v_last_size := greatest(v_sizes[v_depth], 1);
      v_last_marks := v_marks[v_depth];
      v_depth := v_depth - 1;
    else
      v_last_size := 1;
      v_last_marks := case when v_token in ('^', '$') then '^' else '' end;
    end if;
    v_sizes[v_depth] := v_sizes[v_depth] + v_last_size;
    v_marks[v_depth] := v_marks[v_depth] || v_last_marks;
    if v_sizes[v_depth] > 150 or length(replace(v_marks[v_depth], '{', '')) > 8 then
      return 'The pattern is too large: at most 150 items with its counts written out, and 8 anchors. Use maxLength for length.';
    end if;
  end loop;

  perform '' ~ pattern, app_private.matches_pattern('', pattern);
  return null;
exception when invalid_regular_expression then
  return format('Bad pattern (%s).', sqlerrm);
end;
$$;

comment on function app_private.pattern_fault is 'Why a pattern is malformed or could be slow, or null.';
