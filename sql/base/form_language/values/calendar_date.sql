create function app_private.calendar_date(year text, month integer, day integer) returns jsonb
language plpgsql stable as $$
declare
  v_date date;
begin
  if year::integer < 1000 then
    return app_private.flawed('short_year');
  elsif month not between 1 and 12 then
    return app_private.flawed('no_such_month', month::text);
  end if;
  v_date := make_date(year::integer, month, 1) + (day - 1);
  return case when extract(day from v_date) = day then app_private.accepted(v_date)
    else app_private.flawed('no_such_day') end;
end;
$$;

comment on function app_private.calendar_date is 'The date with these parts, or why there is none.';
