-- Whether a person is hidden from a staff member. It must agree with veiled_people.
create function app_private.is_veiled(staff app_public.people, person_id uuid) returns boolean
language sql stable as $$
  select app_private.blind_review_hides(staff, person_id);
$$;

-- For policies: the people hidden from the caller, sorted so that the order tells nothing.
create function app_hidden.veiled_people() returns setof uuid
language plpgsql stable security definer set search_path = '' rows 5 as $$
declare
  v_caller app_public.people := app_hidden.caller();
begin
  if app_hidden.is_staff(v_caller.role) then
    return query select distinct p.id from app_private.hidden_by_blind_review(v_caller) p (id) order by 1;
  end if;
end;
$$;

grant execute on function app_hidden.veiled_people to hosthome_api;
