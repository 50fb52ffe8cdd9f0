-- The host's workflow has no `each`, so none of this changes how fit the home is.
insert into app_public.household_members (provider_id, person_id, name, birth_date)
select p.provider_id, p.id, m.name, m.birth_date
from app_public.people p, (values ('Made-up adult', null), ('Made-up child', current_date - 1000)) m (name, birth_date)
where p.id in (test.id('hana'), test.id('sol'));

insert into app_public.address_changes (provider_id, person_id, address)
select p.provider_id, p.id, '{"line1": "1 Made-up Road", "city": "Town"}' from app_public.people p
where p.id in (test.id('hana'), test.id('sol'));

create function test.world_member(handle text) returns uuid language sql stable security definer as $$
  select m.id from app_public.household_members m where m.person_id = test.id(handle) and m.birth_date is null;
$$;
grant execute on function test.world_member to hosthome_api;
