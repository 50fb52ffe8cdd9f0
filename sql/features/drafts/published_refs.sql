create function app_public.published_refs(code text) returns text[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  return array(
    select distinct r.ref #>> '{}'
    from app_public.forms f, jsonb_path_query(f.definition, 'strict $.**.ref', silent => true) r (ref)
    where f.provider_id = v_caller.provider_id and f.code = published_refs.code and f.status <> 'draft'
    order by 1);
end;
$$;

comment on function app_public.published_refs is
$$@notNull
@param code A form's code.
The refs in any published version of a form. A new question that took one would inherit the old one's answers.
For admins.$$;
grant execute on function app_public.published_refs to hosthome_api;
