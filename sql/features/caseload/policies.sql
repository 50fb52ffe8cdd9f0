grant select on app_public.notes, app_public.note_revisions to hosthome_api;

create policy staff on app_public.notes for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

create policy with_its_note on app_public.note_revisions for select to hosthome_api
using (exists (select from app_public.notes n where n.id = note_id));

grant select on app_public.cases to hosthome_api;

create policy staff on app_public.cases for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));
