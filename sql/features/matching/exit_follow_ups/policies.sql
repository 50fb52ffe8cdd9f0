grant select on app_public.exit_follow_ups to hosthome_api;

-- Where a guest lives now is not their former host's to know.
create policy staff on app_public.exit_follow_ups for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id())
  and exists (select from app_public.stays s where s.id = stay_id));
