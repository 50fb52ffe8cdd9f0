-- An enrollment has made a transition, and has settled.
create function app_private.on_enrollment_changed(enrollment app_public.enrollments, event text) returns void
language sql volatile as $$
  select app_private.announce_enrollment(enrollment, event) where enrollment.purpose = 'main';
$$;

-- A person has left the programme or, if an enrollment is given, only that further one.
create function app_private.on_leave(person_id uuid, enrollment_id uuid default null) returns void
language sql volatile as $$
  select app_private.leave_matches(person_id, enrollment_id);
$$;

-- Whether a person goes on in the programme once their enrollment is complete.
create function app_private.serves_after_completion(person_id uuid) returns boolean
language sql stable as $$
  select app_private.has_home(person_id);
$$;
