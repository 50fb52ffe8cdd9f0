-- The newest version of one of north's forms, be it a draft.
create function test.form(code text) returns uuid language sql stable security definer as $$
  select f.id from app_public.forms f where f.provider_id = test.provider() and f.code = form.code order by f.version desc limit 1;
$$;

create function test.signature(handle text) returns uuid language sql stable security definer
as $$ select s.id from app_public.signatures s where s.signer_id = test.id(handle) order by s.id limit 1 $$;

-- The small programme with other fields in its intake form.
create function test.program_asking(fields jsonb) returns jsonb language sql
as $$ select jsonb_set(test.program(), '{forms, 0, sections, 0, fields}', fields) $$;
