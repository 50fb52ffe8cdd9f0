grant select on app_public.reviews, app_hidden.review_subjects to hosthome_api;

create policy staff on app_hidden.review_subjects for select to hosthome_api
using (provider_id = (select app_hidden.staff_provider_id()));

create policy staff on app_public.reviews for select to hosthome_api
using (
  provider_id = (select app_hidden.staff_provider_id())
  and (blind or exists (select from app_hidden.review_subjects s where s.review_id = id)));

-- Blind review hides a person, with every row that is theirs, from those who could review them. It
-- is made from the catalog, so that a table added later cannot be forgotten.
do $$
declare
  v record;
begin
  for v in
    select c.oid::regclass as name, a.attname
    from pg_class c join pg_attribute a on a.attrelid = c.oid
    where c.relkind = 'r' and c.relnamespace in ('app_public'::regnamespace, 'app_hidden'::regnamespace)
      and a.attname = case when c.oid = 'app_public.people'::regclass then 'id' else 'person_id' end
      and c.relname not in ('enrollments', 'task_groups', 'tasks') -- See sql/base/workflow/policies.sql.
  loop
    execute format(
      'create policy not_veiled on %1$s as restrictive for select to hosthome_api
       using (%2$I is null or %2$I not in (select app_hidden.veiled_people()))', v.name, v.attname);
  end loop;
end;
$$;
