alter table ext_pets.pets add column weight_kg numeric;
