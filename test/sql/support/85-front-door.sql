-- A referral form whose `story` is also a question of the small programme's intake form.
create function test.referral_form() returns jsonb language sql as $$ select '{
  "code": "refer", "title": "Refer", "sections": [{"ref": "main", "title": "Main", "fields": [
    {"ref": "name", "type": "short_text", "title": "Name", "required": true, "prefill": {"person": "name"}},
    {"ref": "email", "type": "email", "title": "Email", "prefill": {"person": "email"}},
    {"ref": "phone", "type": "phone", "title": "Phone", "bind": {"person": "phone"}},
    {"ref": "called", "type": "short_text", "title": "Called", "bind": {"person": "preferredName"}},
    {"ref": "safe", "type": "choice", "multiple": true, "title": "Safe", "bind": {"person": "channels"},
     "choices": [{"value": "email", "label": "Email"}, {"value": "text", "label": "Text"}]},
    {"ref": "story", "type": "long_text", "title": "Story"},
    {"ref": "agrees", "type": "consent", "title": "Agrees"},
    {"ref": "tonight", "type": "yes_no", "title": "Tonight?"},
    {"ref": "has_kids", "type": "yes_no", "title": "Children?", "restricted": true},
    {"ref": "gender", "type": "short_text", "title": "Gender", "reportOnly": true}]}],
  "alerts": [
    {"ref": "tonight", "if": {"field": "tonight", "op": "eq", "value": true}, "title": "Tonight"},
    {"ref": "kids", "if": {"field": "has_kids", "op": "eq", "value": true}, "title": "Children"}]
}'::jsonb $$;

create function test.screening_form() returns jsonb language sql as $$ select '{
  "code": "screen", "title": {"en": "Screen", "es": "Preguntas"}, "sections": [{"ref": "main", "fields": [
    {"ref": "age", "type": "number", "title": "Age", "required": true}]}],
  "screenOut": [{"if": {"field": "age", "op": "lt", "value": 18}, "message": {"en": "Too young", "es": "Muy joven"}}]
}'::jsonb $$;

create function test.open_front_door(slug text default 'north') returns void language sql security definer as $$
  select app_private.publish_form_version(test.provider(slug), f)
  from unnest(array[test.referral_form(), test.screening_form()]) f
  where (app_private.available_form(test.provider(slug), f ->> 'code')).id is null;
  select app_private.set_front_door(test.provider(slug), null, 'screen', 'refer', true);
  update app_public.providers set guest_sign_up_open = true where id = test.provider(open_front_door.slug);
$$;

-- A ticket for a form that was opened a while ago.
create function test.ticket(
  purpose app_public.public_form_purpose default 'referral', slug text default 'north', age interval default '1 minute'
) returns text language sql security definer as $$
  select app_private.issue_ticket(
    app_private.available_form(test.provider(slug), case purpose when 'screening' then 'screen' else 'refer' end),
    purpose, now() - age);
$$;

create function test.refer(name text, answers jsonb default '{}', address text default '192.0.2.1', slug text default 'north')
returns void language sql as $$
  select set_config('hosthome.address', address, true), set_config('hosthome.token', '', true);
  select app_public.submit_referral(test.ticket('referral', slug), jsonb_build_object('name', name) || answers);
$$;

create function test.referral(name text) returns uuid language sql stable security definer
as $$ select r.id from app_public.referrals r where r.name = referral.name $$;
