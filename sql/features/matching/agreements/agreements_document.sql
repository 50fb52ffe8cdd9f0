create function app_public.agreements_document(agreement app_public.agreements, language text) returns jsonb
language sql stable security definer set search_path = '' as $$
  select app_private.agreement_document(a.id, app_private.document_style(c.id, agreements_document.language))
  from app_public.agreements a join app_public.matches m on m.id = a.match_id, app_hidden.caller() c
  where a.id = agreement.id and app_private.party_of(c, m) = 'staff';
$$;

comment on function app_public.agreements_document is
$$@param language Such as `es`.
The agreement laid out for printing, as `{title, issuer, facts, blocks}`. Null unless the caller is staff.$$;
grant execute on function app_public.agreements_document to hosthome_api;
