-- Compiling a pattern copies whatever is counted or followed by "+", and slows sharply with the number
-- of parts that can be skipped. So the pattern is written out as an outline, and the outline is measured:
-- "x" for an item, "?" for a way to skip one, "^" for an anchor, "{" for a count.
create function app_private.pattern_size_fault(tokens text[]) returns text
language plpgsql immutable as $$
declare
  v_token text;
  v_previous text := '(';
  v_outline text := '';
  v_groups integer[] := '{}'; -- where each open group starts in the outline
  v_last text := ''; -- the outline of what a quantifier would apply to
  v_times integer;
begin
  foreach v_token in array tokens loop
    if v_previous in ('(', '(?:', '|') and v_token in ('|', ')') then
      v_outline := v_outline || '?'; -- an empty alternative
    end if;

    if v_token in ('(', '(?:') then
      v_groups := (length(v_outline) + 1) || v_groups;
    elsif v_token = ')' then
      v_last := substr(v_outline, coalesce(v_groups[1], 1));
      v_groups := v_groups[2:];
    elsif v_token in ('*', '+', '?') or v_token like '{_%' then
      if v_last like '%^%' then
        return 'A pattern cannot repeat "^" or "$".';
      elsif v_token like '{%' and v_last like '%{%' then
        return 'A pattern cannot nest counts such as {3}.';
      end if;
      v_times := (select least(coalesce(max(n[1]::numeric), 1), 1000) from regexp_matches(v_token, '[0-9]+', 'g') n);
      v_outline := v_outline
        || repeat(v_last, v_times - 1 + ((v_token = '+' and v_previous = ')') or v_token like '%,}')::integer)
        || case when v_token in ('*', '?') then '?' when v_token like '{0%' then '?{' when v_token like '{%' then '{'
          else '' end;
    elsif v_token <> '|' then
      v_last := case when v_token in ('^', '$') then '^' else 'x' end;
      v_outline := v_outline || v_last;
    end if;

    if length(translate(v_outline, '?^{', '')) > 150 or length(translate(v_outline, 'x^{', '')) > 16
      or length(translate(v_outline, 'x?{', '')) > 6
    then
      return 'The pattern is too large. '
        'With its counts written out it may have 150 items, 16 optional parts and 6 anchors.';
    end if;
    v_previous := v_token;
  end loop;
  return null;
end;
$$;

comment on function app_private.pattern_size_fault is
  'Why a pattern, split into tokens, would be slow to compile, or null.';
