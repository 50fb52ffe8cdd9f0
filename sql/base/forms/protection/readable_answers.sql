-- These run with the caller's rights, so row security picks the layers.
create function app_public.form_responses_readable_answers(response app_public.form_responses) returns jsonb
language plpgsql stable as $$
declare
  v_answers jsonb := response.answers;
  v_layer jsonb;
begin
  if response.status = 'submitted' then
    for v_layer in select p.answers from app_hidden.protected_answers p where p.response_id = response.id order by p.protection loop
      v_answers := v_answers || v_layer;
    end loop;
  end if;
  return v_answers;
end;
$$;
comment on function app_public.form_responses_readable_answers is
$$@fieldName answers
@notNull
The answers by field ref, as far as the caller may read them. For anyone but the person, a social security
number is masked and answers marked `reportOnly` are left out.$$;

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

create function app_public.form_responses_withheld_fields(response app_public.form_responses) returns text[]
language sql stable as $$
  select array(
    select r #>> '{}' from app_public.forms f, jsonb_path_query(f.definition, 'strict $.** ? (@.restricted == true).ref') r
    where f.id = response.form_id and not app_hidden.is_entrusted_with(response.person_id));
$$;
comment on function app_public.form_responses_withheld_fields is
$$@notNull
The restricted fields that the caller may not read, whether or not they were asked or answered.$$;

grant execute on function
  app_public.form_responses_readable_answers, app_public.form_responses_readable_visible_fields,
  app_public.form_responses_withheld_fields
to hosthome_api;

-- For the owner's functions, to which row security does not apply.
create function app_private.whole_answers(response app_public.form_responses) returns jsonb
language sql stable as $$
  select app_public.form_responses_readable_answers(response);
$$;
