create function app_private.normalize_date(field jsonb, typed text, locale jsonb) returns jsonb
language plpgsql stable strict as $$
declare
  v_read jsonb := app_private.read_date(app_private.tidy_digits(typed), locale);
  v_date date := v_read ->> 'value';
  v_today text := coalesce(locale ->> 'today', to_jsonb(current_date) #>> '{}');
  v_min text := replace(field ->> 'min', 'today', v_today);
  v_max text := replace(field ->> 'max', 'today', v_today);
begin
  return case
    when v_date < v_min::date then app_private.flawed('too_early', v_min)
    when v_date > v_max::date then app_private.flawed('too_late', v_max)
    when v_date > v_today::date - make_interval(years => (field -> 'minAge')::integer)
      then app_private.flawed('too_young', field ->> 'minAge')
    when v_date <= v_today::date - make_interval(years => (field -> 'maxAge')::integer + 1)
      then app_private.flawed('too_old', field ->> 'maxAge')
    else v_read
  end;
end;
$$;

comment on function app_private.normalize_date is 'The verdict on a date. Ages are counted on the locale''s today.';
