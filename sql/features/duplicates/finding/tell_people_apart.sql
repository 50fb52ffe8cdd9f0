-- An event of either person's history says so, and holds for whichever record the other has since been merged into.
create function app_private.are_told_apart(one_id uuid, other_id uuid) returns boolean
language sql stable as $$
  select exists (
    select from (values (one_id, other_id), (other_id, one_id)) pair (id, other_id)
    join app_public.events e on e.person_id = pair.id and e.kind = 'told_apart'
    where (e.details ->> 'otherId')::uuid = any (app_private.ids_of(pair.other_id)));
$$;

create function app_public.tell_people_apart(person_id uuid, other_id uuid, reason text) returns app_public.people
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
  v_first app_public.people := app_private.lock_managed_person(v_caller, least(person_id, other_id));
  v_second app_public.people := app_private.lock_managed_person(v_caller, greatest(person_id, other_id));
  v_reason text := app_private.required_text(reason, 'reason', 2000);
begin
  if v_first.id = v_second.id then
    perform app_hidden.fail('INVALID_INPUT', 'Choose two different records.');
  elsif not app_private.are_told_apart(person_id, other_id) then
    perform app_private.record_event('told_apart', v_caller.provider_id, person_id,
      reason => v_reason, details => jsonb_build_object('otherId', other_id));
  end if;
  return case when v_first.id = person_id then v_first else v_second end;
end;
$$;

comment on function app_public.tell_people_apart is
$$@resultFieldName person
@param other_id The record that looks like theirs.
@param reason How it is known that they are two people, for the history.
Takes two people off each other's `likelyDuplicates`. It resolves no alert. For staff.$$;
grant execute on function app_public.tell_people_apart to hosthome_api;
