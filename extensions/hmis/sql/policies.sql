comment on table ext_hmis.hmis_decisions is
$$@behavior -*
What an admin recorded about a guest's consent. It is granted only so that it is in the guest's data download.$$;
grant select on ext_hmis.hmis_decisions to hosthome_api;

create policy own_or_admin on ext_hmis.hmis_decisions for select to hosthome_api
using (person_id = (select app_hidden.caller_id()) or provider_id = (select app_hidden.admin_provider_id()));
