create view ext_pets.pet_owners with (security_invoker) as
select t.id, t.provider_id, p.name as owner, t.name as pet, t.vaccinated_until
from ext_pets.pets t join app_public.people p on p.id = t.person_id;

comment on view ext_pets.pet_owners is
$$@export
Each pet, with its owner's name.$$;
grant select on ext_pets.pet_owners to hosthome_api;
