create function app_public.form_responses_typed_by(response app_public.form_responses) returns text[]
language sql stable security definer set search_path = '' as $$
  select coalesce((
    select app_private.typist_names(r.id) from app_public.form_responses r, app_hidden.caller() c
    where r.id = response.id and app_private.can_reach(c, r.provider_id, r.person_id)
      and (r.shared or r.person_id <> c.id) and (r.status = 'submitted' or r.person_id = c.id
        or app_hidden.is_assisted_draft(r.id))), '{}');
$$;

comment on function app_public.form_responses_typed_by is
$$@notNull
The names of the staff who typed it, or an earlier response that it was copied from. Empty if the person did alone.$$;
grant execute on function app_public.form_responses_typed_by to hosthome_api;
