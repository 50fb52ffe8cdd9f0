create function test.exit_follow_up(handle text default 'gwyn', days integer default 30) returns uuid language sql stable security definer as $$
  select f.id from app_public.exit_follow_ups f join app_public.stays s on s.id = f.stay_id
  where s.match_id = test.match(handle) and f.after_days = days;
$$;
