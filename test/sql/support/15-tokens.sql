-- Gives a new API token a handle, so that a test can become it. `test.id` is then the token's id.
create function test.keep_token(handle text, made app_public.new_api_token) returns void language sql security definer
as $$ insert into test.people values (handle, made.id, made.token) $$;

create function test.api_token(owner text) returns uuid language sql stable security definer
as $$ select t.id from app_public.api_tokens t where t.person_id = test.id(owner) $$;
