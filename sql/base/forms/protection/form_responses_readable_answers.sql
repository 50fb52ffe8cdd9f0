-- This runs with the caller's rights, so row security picks the layers.
create function app_public.form_responses_readable_answers(response app_public.form_responses) returns jsonb
language plpgsql stable as $$
declare
  v_answers jsonb := response.answers;
  v_layer jsonb;
begin
  if response.status = 'submitted' then
    for v_layer in select p.answers from app_hidden.protected_answers p where p.response_id = response.id
      order by p.protection loop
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
grant execute on function app_public.form_responses_readable_answers to hosthome_api;
