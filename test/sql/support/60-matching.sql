create function test.name_of(handle text) returns text language sql stable security definer
as $$ select p.name from app_public.people p where p.id = test.id(handle) $$;

-- A programme in which one unreviewed form leads straight to matching, for guests and hosts alike.
create function test.matching_program() returns jsonb language sql as $$
  select jsonb_build_object(
    'forms', jsonb_build_array(test.program() #> '{forms, 1}', '{"code": "profile", "title": "Profile", "sections": [{"ref": "main", "fields": [
      {"ref": "nickname", "type": "short_text", "title": "Nickname", "shareable": true},
      {"ref": "surname", "type": "short_text", "title": "Surname"},
      {"ref": "phone", "type": "phone", "title": "Phone", "prefill": {"person": "phone"}},
      {"ref": "address", "type": "address", "title": "Address"},
      {"ref": "rooms", "type": "number", "title": "Rooms"},
      {"ref": "pets", "type": "yes_no", "title": "Has pets, or refuses them", "shareable": true},
      {"ref": "smoke", "type": "yes_no", "title": "Minds smoke, or smokes", "restricted": true},
      {"ref": "quiet", "type": "yes_no", "title": "Quiet"},
      {"ref": "languages", "type": "choice", "multiple": true, "title": "Languages", "shareable": true,
       "choices": [{"value": "en", "label": "English"}, {"value": "es", "label": "Spanish"}]}]}]}'::jsonb),
    'workflows', (select jsonb_agg(jsonb_build_object('role', role, 'groups', '[
      {"ref": "onboarding", "title": "Onboarding", "tasks": [
        {"ref": "apply", "kind": "form", "form": "profile", "title": "Apply"}, {"ref": "vetting", "kind": "check", "title": "Vetting"}]},
      {"ref": "matching", "title": "Matching", "tasks": [
        {"ref": "match", "kind": "match", "title": "Match"}, {"ref": "meet", "kind": "meeting", "joint": true, "title": "Meet"}]},
      {"ref": "final", "title": "Final", "tasks": [{"ref": "agreement", "kind": "agreement", "title": "Agree"}]}]'::jsonb))
      from unnest('{guest, host}'::text[]) role),
    'matching', '{"guestForm": "profile", "hostForm": "profile", "capacityField": "rooms", "holdHours": 48,
      "agreement": {"title": "Agreement", "terms": {"en": "Be kind.", "es": "Sea amable."}},
      "checkIns": {"everyDays": 7, "guestForm": "survey", "hostForm": "survey"},
      "rules": [
        {"ref": "pets", "kind": "exclusion", "reason": "No pets",
         "guest": {"field": "pets", "op": "eq", "value": true}, "host": {"field": "pets", "op": "eq", "value": true}},
        {"ref": "smoke", "kind": "exclusion", "reason": "Smoke",
         "guest": {"field": "smoke", "op": "eq", "value": true}, "host": {"field": "smoke", "op": "eq", "value": true}},
        {"ref": "language", "kind": "preference", "weight": 3, "reason": "Same language", "shared": {"guest": "languages", "host": "languages"}},
        {"ref": "quiet", "kind": "preference", "weight": 4, "reason": "Quiet",
         "guest": {"field": "quiet", "op": "eq", "value": true}, "host": {"field": "quiet", "op": "eq", "value": true}}]}'::jsonb);
$$;

-- Takes someone through onboarding, adding them as cora's if they are new. Leaves the test as the owner.
create function test.ready(handle text, role app_public.role, answers jsonb default '{}', staff text default 'cora', provider text default 'north')
returns void language sql as $$
  select test.become_owner();
  select test.add_person(handle, role, staff, provider) where test.id(handle) is null;
  select test.submit(handle, answers => jsonb_build_object('nickname', 'Nick ' || handle, 'surname', 'Surname-' || handle) || answers);
  select test.complete(handle, 'vetting', staff), test.become_owner();
$$;

create function test.home(handle text) returns uuid language sql stable security definer
as $$ select h.id from app_public.homes h where h.person_id = test.id(handle) $$;

-- A guest's latest match.
create function test.match(handle text) returns uuid language sql stable security definer
as $$ select m.id from app_public.matches m where m.guest_id = test.id(handle) order by m.created_at desc limit 1 $$;

create function test.match_status(handle text) returns text language sql stable security definer
as $$ select m.status::text from app_public.matches m where m.id = test.match(handle) $$;

create function test.candidates(handle text) returns text[] language sql as $$
  select test.become(handle);
  select array(select substr(answers ->> 'nickname', 6) from app_public.candidates());
$$;

create function test.today() returns date language sql stable security definer as $$ select app_private.provider_today(test.provider()) $$;

-- Takes a guest's match with a host on, through the API, until it has the status.
create function test.reach(guest text, host text, status app_public.match_status, staff text default 'cora') returns void language plpgsql as $$
begin
  while test.match_status(guest) is distinct from status::text loop
    case coalesce(test.match_status(guest), 'cancelled')
      when 'cancelled', 'ended' then perform test.become(guest), app_public.choose_host(test.home(host));
      when 'chosen' then perform test.become(host), app_public.accept_match(test.match(guest));
      when 'accepted' then
        perform test.become(staff), app_public.complete_task(test.match_task(test.match(guest), guest, 'meet'));
        perform test.become(p), app_public.confirm_match(test.match(guest)) from unnest(array[guest, host]) p;
      when 'confirmed' then
        perform test.become(staff), app_public.edit_agreement(test.match(guest), test.today(), test.today() + 90);
        perform test.become(p), app_public.sign_agreement(test.match(guest), test.name_of(p), (select revision from app_public.agreements where match_id = test.match(guest)))
        from unnest(array[guest, host, staff]) p;
      when 'agreed' then perform test.become(staff), app_public.start_stay(test.match(guest));
      when 'staying' then perform test.become(staff), app_public.end_stay(test.match(guest), 'found_housing', 'own_housing');
    end case;
  end loop;
end;
$$;

create function test.main_enrollment(handle text) returns uuid language sql stable security definer
as $$ select app_private.main_enrollment_id(test.id(handle)) $$;

create function test.main_task(handle text, ref text) returns uuid language sql stable security definer
as $$ select t.id from app_public.tasks t where t.enrollment_id = test.main_enrollment(handle) and t.ref = main_task.ref $$;

create function test.match_task(match_id uuid, handle text, ref text) returns uuid language sql stable security definer as $$
  select t.id from app_public.tasks t where t.match_id = match_task.match_id and t.person_id = test.id(handle) and t.ref = match_task.ref;
$$;
