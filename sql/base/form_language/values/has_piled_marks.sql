-- The ranges cover every block with combining marks, less the separators and the common letters of
-- scripts that are written without spaces. What the clean-up drops does not end a run, also where JSON escapes it.
create function app_private.has_piled_marks(value text) returns boolean
language sql immutable as $$
  select octet_length(value) > length(value) + 250
    and regexp_replace(app_private.without_invisibles(value), '\\(u00[01].|b)|[\u200c\u200d]', '', 'g') ~ (
    '[\u0300-\u036f\u0483-\u0487\u0591-\u0dff\u0e31-\u0e7f\u0eb1-\u0eff\u0f18-\u0fff\u1037-\u177f\u17b4-\u1dff'
    '\u20d0-\u20ff\u2cef-\u2dff\u302a-\u302f\u3099\u309a\ua66f-\uabed\ufb1e\ufe20-\ufe2f\U00010000-\U0001efff]{251}');
$$;

comment on function app_private.has_piled_marks is
  'Whether a text has a long run of combining marks, which Unicode normalisation sorts in quadratic time.';
