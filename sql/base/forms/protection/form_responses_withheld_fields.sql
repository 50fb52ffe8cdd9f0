create function app_public.form_responses_withheld_fields(response app_public.form_responses) returns text[]
language sql stable as $$
  select array(
    select r #>> '{}'
    from app_public.forms f, jsonb_path_query(f.definition, 'strict $.** ? (@.restricted == true).ref') r
    where f.id = response.form_id and not app_hidden.is_entrusted_with(response.person_id));
$$;

comment on function app_public.form_responses_withheld_fields is
$$@notNull
The restricted fields that the caller may not read, whether or not they were asked or answered.$$;
grant execute on function app_public.form_responses_withheld_fields to hosthome_api;
