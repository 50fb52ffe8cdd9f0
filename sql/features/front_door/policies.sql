grant select on app_public.referrals to hosthome_api;

-- A referral holds a third party's words, so like a note it is not shown to the person.
create policy staff on app_public.referrals for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));
