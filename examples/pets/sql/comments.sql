-- Either tag gives `pets` its aggregates. The weight is a number, so it gets a sum and an average.
comment on table ext_pets.pets is
$$@filterBy person_id
@groupBy is_overdue vaccinated_until
An animal that lives with a guest or host.$$;
