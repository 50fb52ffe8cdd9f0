-- Someone who leaves the programme, or one match's enrollment, leaves the matches that have not become stays.
create function app_private.leave_matches(person_id uuid, enrollment_id uuid default null) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_match app_public.matches;
begin
  for v_match in
    select * from app_public.matches m
    where (m.guest_id = person_id or m.host_id = person_id) and m.status < 'staying'
      and (enrollment_id is null
        or exists (select from app_public.tasks t where t.match_id = m.id and t.enrollment_id = enrollment_id))
  loop
    perform app_private.lock_matching(v_match.provider_id);
    perform app_private.cancel_match(m,
      case when m.guest_id = person_id then 'guest' else 'host' end::app_public.match_party, null)
    from app_public.matches m where m.id = v_match.id and m.status < 'staying';
  end loop;
end;
$$;
