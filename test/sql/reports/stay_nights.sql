select test.cast();
insert into app_public.matches (provider_id, guest_id, status)
select test.provider(), test.id(handle), 'ended' from unnest('{gia, gus}'::text[]) handle;
insert into app_public.stays (provider_id, match_id, started_on, planned_end_on)
select provider_id, id, test.today() - case when guest_id = test.id('gia') then 4 else -1 end, test.today() + 30
from app_public.matches;

select test.become('ada');
select results_eq($$select app_public.stays_nights(s) from app_public.stays s order by started_on$$, array[4, 0],
  'a stay that goes on has the nights before today, and never fewer than none');
select is((select sum(app_public.stays_nights(s))::integer from app_public.stays s),
  (app_public.nights_report())[1].nights::integer, 'the nights of stays add up to those of the report');
