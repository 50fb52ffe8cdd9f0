create function app_public.exit_report(range app_public.report_range default null) returns app_public.exit_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_range app_public.report_range := app_private.report_range(range);
begin
  return array(
    select (k.key, x.destination, count(*))::app_public.exit_row
    from app_private.counted_matches() m join app_public.stays s on s.match_id = m.id
    join app_public.stay_exits x on x.stay_id = s.id,
      app_private.period_of(s.ended_on, v_range) k
    group by k.key, x.destination order by (k.key).starts_on, x.destination);
end;
$$;

comment on function app_public.exit_report is
$$@notNull
@param range The days in which stays ended, and how to group them.
Where guests went when their stays ended. For staff.$$;
grant execute on function app_public.exit_report to hosthome_api;
