create function app_public.unfitness_member(unfitness app_public.unfitness) returns app_public.household_members
language sql stable as $$
  select * from app_public.household_members m where m.id = unfitness.member_id;
$$;

comment on function app_public.unfitness_member is
  E'@behavior -queryField\nThe adult of the household whose check it is, if not the host''s own.';
grant execute on function app_public.unfitness_member to hosthome_api;
