-- Fills in the coordinator's address from their id, address or name.
create function app_private.plan_coordinator(
  planned app_public.import_row, typed text, current_id uuid, staff app_public.people[]
) returns app_public.import_row
language plpgsql stable as $$
declare
  v_folded text := app_private.fold_text(typed);
  v_found app_public.people[] := array(
    select s from unnest(staff) s
    where (lower(typed) in (s.id::text, s.email) or s.name = v_folded) and (s.status = 'active' or s.id = current_id));
begin
  planned.coordinator := left(typed, 300);
  if app_hidden.is_staff(planned.role) then
    return app_private.with_problem(planned, 'INVALID_INPUT', 'Only guests and hosts have a coordinator.');
  elsif cardinality(v_found) = 0 then
    return app_private.with_problem(planned, 'INVALID_INPUT', 'A coordinator must be an active member of staff.');
  elsif cardinality(v_found) > 1 then
    return app_private.with_problem(planned, 'INVALID_INPUT',
      'Several coordinators have this name. Give the email address.');
  end if;
  planned.coordinator := (v_found[1]).email;
  return planned;
end;
$$;
