create function app_public.match_report(range app_public.report_range default null) returns app_public.match_row[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_range app_public.report_range := app_private.report_range(range);
begin
  return array(
    select (
      k.key, count(*), count(*) filter (where m.status < 'staying'), count(*) filter (where m.status = 'cancelled'),
      count(*) filter (where m.status in ('staying', 'ended')))::app_public.match_row
    from app_private.counted_matches() m, app_private.period_at(m.created_at, v_range) k
    group by k.key order by (k.key).starts_on);
end;
$$;

comment on function app_public.match_report is
$$@notNull
@param range The days in which matches were made, and how to group them.
The matches made in each period, and what has become of them. For staff.$$;
grant execute on function app_public.match_report to hosthome_api;
