create function app_public.form_responses_readable_visible_fields(response app_public.form_responses) returns text[]
language plpgsql stable as $$
begin
  if response.status = 'draft' then
    return response.visible_fields;
  end if;
  return coalesce(
    (select p.visible_fields from app_hidden.protected_answers p where p.response_id = response.id
     order by p.protection desc limit 1),
    response.visible_fields);
end;
$$;

comment on function app_public.form_responses_readable_visible_fields is
$$@fieldName visibleFields
@notNull
The top-level refs now shown, statements included, in order.$$;
grant execute on function app_public.form_responses_readable_visible_fields to hosthome_api;
