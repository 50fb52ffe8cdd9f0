create function app_private.read_worded_date(typed text) returns jsonb
language plpgsql stable as $$
declare
  v_words text[] := array(
    select w from regexp_split_to_table(regexp_replace(lower(typed), '([0-9])(st|nd|rd|th)', '\1'), '[ ,./-]+') w
    where w not in ('', 'of', 'de', 'del'));
  v_name_at integer := case when v_words[1] ~ '^[0-9]' then 2 else 1 end;
  v_day text := v_words[3 - v_name_at];
  v_month integer := (
    select min((m.number - 1) % 12 + 1)
    from unnest('{january,february,march,april,may,june,july,august,september,october,november,december,
      enero,febrero,marzo,abril,mayo,junio,julio,agosto,septiembre,octubre,noviembre,diciembre}'::text[])
      with ordinality m (name, number)
    where length(v_words[v_name_at]) >= 3 and starts_with(m.name, v_words[v_name_at]));
begin
  if cardinality(v_words) = 3 and v_month is not null and v_day || ' ' || v_words[3] ~ '^[0-9]{1,2} [0-9]{1,4}$' then
    return app_private.calendar_date(v_words[3], v_month, v_day::integer);
  end if;
  return app_private.flawed('date');
end;
$$;

comment on function app_private.read_worded_date is 'Reads a date whose month is named in English or Spanish.';
