-- A small programme. Guests: [apply (reviewed), interview], [training, survey (not reviewed), vetting].
create function test.program() returns jsonb language sql as $$ select '{
  "forms": [
    {"code": "intake", "title": "Intake", "sections": [{"ref": "main", "title": "Main", "fields": [
      {"ref": "story", "type": "long_text", "title": "Your story", "required": true},
      {"ref": "has_kids", "type": "yes_no", "title": "Children?"},
      {"ref": "count", "type": "number", "title": "How many?", "required": true,
       "visibleIf": {"field": "has_kids", "op": "eq", "value": true}},
      {"ref": "phone", "type": "phone", "title": "Phone"},
      {"ref": "sign", "type": "signature", "title": "Sign", "required": true}]}]},
    {"code": "survey", "title": "Survey", "sections": [{"ref": "main", "title": "Main", "fields": [
      {"ref": "remark", "type": "short_text", "title": "Anything else?"}]}]}],
  "workflows": [
    {"role": "guest", "groups": [
      {"ref": "first", "title": "First", "tasks": [
        {"ref": "apply", "kind": "form", "form": "intake", "title": {"en": "Apply", "es": "Solicitar"},
         "review": [{"title": "Screening"}]},
        {"ref": "interview", "kind": "meeting", "title": "Interview"}]},
      {"ref": "second", "title": "Second", "tasks": [
        {"ref": "training", "kind": "training", "title": "Training"},
        {"ref": "survey", "kind": "form", "form": "survey", "title": "Survey"},
        {"ref": "vetting", "kind": "check", "title": "Vetting"}]}]},
    {"role": "host", "groups": [
      {"ref": "only", "title": "Only", "tasks": [
        {"ref": "apply", "kind": "form", "form": "intake", "title": "Apply", "review": [{"title": "Screening"}]}]}]}]
}'::jsonb $$;

create function test.name(handle text) returns text language sql stable security definer
as $$ select p.name from app_public.people p where p.id = test.id(handle) $$;

create function test.own_name() returns text language sql stable security definer
as $$ select (app_hidden.caller()).name $$;

-- `test.submit` puts its person's name in place of the default signer's.
create function test.answers(signer text default 'Gia') returns jsonb language sql as $$
  select jsonb_build_object('story', 'A made-up story', 'sign', jsonb_build_object('agreed', true, 'name', signer));
$$;

create function test.add_provider(slug text, admin text, program jsonb default test.program()) returns void
language sql security definer as $$
  select app_private.create_provider(slug, initcap(slug), admin || '@example.org', program, initcap(admin));
  select test.add_person(admin, 'admin', provider => slug);
$$;

-- North: ada (admin), cora and carl (coordinators), gia and gus (cora's guests), hana (cora's host).
-- South: sam (admin) and sol (sam's guest). No mail is queued.
create function test.cast(program jsonb default test.program()) returns void language sql security definer as $$
  select test.add_provider('north', 'ada', program), test.add_provider('south', 'sam', program);
  select test.add_person('cora', 'coordinator'), test.add_person('carl', 'coordinator');
  select test.add_person('gia', 'guest', 'cora'), test.add_person('gus', 'guest', 'cora');
  select test.add_person('hana', 'host', 'cora'), test.add_person('sol', 'guest', 'sam', 'south');
  select test.clear_mail();
$$;
