create function app_private.tidy_code(value text) returns text
language plpgsql immutable strict as $$
begin
  if octet_length(value) = length(value) then
    return app_private.tidy_text(value);
  end if;
  value := regexp_replace(app_private.tidy_text(value),
    '[\u034f\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200c\u200d\ufe00-\ufe0f\U000e0000-\U000e01ef]', '', 'g');
  value := regexp_replace(value, '[\u2012-\u2015\u2043\u2212\ufe58\ufe63]', '-', 'g');
  -- East Asian keyboards type ASCII in full width.
  if value ~ '[\uff01-\uff5e]' then
    select string_agg(case when ascii(c) between 65281 and 65374 then chr(ascii(c) - 65248) else c end, '' order by n)
    into value from string_to_table(value, null) with ordinality t (c, n);
  end if;
  return btrim(value, E' \t\n');
end;
$$;

comment on function app_private.tidy_code is
  'tidy_text for a value that is not prose, such as an email address: nothing invisible stays, and every dash is "-".';
