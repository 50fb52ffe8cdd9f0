create function app_public.form_by_code_and_version(code text, version integer) returns app_public.forms
language sql stable as $$
  select * from app_public.forms f
  where f.code = form_by_code_and_version.code and f.version = form_by_code_and_version.version;
$$;

comment on function app_public.form_by_code_and_version is
$$@param code The form's code.
@param version The version's number.
One version of a form of the caller's provider, or null if the caller can see none.$$;
grant execute on function app_public.form_by_code_and_version to hosthome_api;
