create function ext_pets.add_pet(name text, vaccinated_until date default null, weight_kg numeric default null)
returns ext_pets.pets
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
  v_pet ext_pets.pets;
begin
  if weight_kg not between 0 and 1000 then
    perform app_hidden.fail('INVALID_INPUT', 'A pet weighs between 0 and 1000 kg.');
  end if;
  insert into ext_pets.pets (provider_id, person_id, name, vaccinated_until, weight_kg)
  values (v_caller.provider_id, v_caller.id, app_private.required_text(name, 'name', 100), vaccinated_until, weight_kg)
  returning * into v_pet;
  perform app_private.record_event('pet_added', v_caller.provider_id, v_caller.id);
  perform graphile_worker.add_job('mark_overdue_pets');
  return v_pet;
end;
$$;

comment on function ext_pets.add_pet is
$$@resultFieldName pet
Adds a pet of the caller's.$$;
grant execute on function ext_pets.add_pet to hosthome_api;
