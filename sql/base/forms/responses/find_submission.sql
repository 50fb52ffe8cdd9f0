-- A submitted response that the caller may read.
create function app_private.find_submission(caller app_public.people, response_id uuid)
returns app_public.form_responses
language plpgsql stable as $$
declare
  v_response app_public.form_responses;
begin
  select * into v_response from app_public.form_responses r
  where r.id = response_id and r.status = 'submitted' and app_private.can_reach(caller, r.provider_id, r.person_id)
    and (r.shared or r.person_id <> caller.id);
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such response.');
  end if;
  return v_response;
end;
$$;

-- A person's own newest submission of any version of a form.
create function app_private.latest_submission(person_id uuid, form_code text) returns app_public.form_responses
language sql stable as $$
  select r.* from app_public.form_responses r join app_public.forms f on f.id = r.form_id
  where r.person_id = latest_submission.person_id and f.code = form_code and r.status = 'submitted'
    and r.respondent = 'participant'
  order by r.submitted_at desc, r.position desc limit 1;
$$;
