select test.cast(test.program_asking('[
  {"ref": "story", "type": "short_text", "title": "Q"},
  {"ref": "nick", "type": "short_text", "title": "Q", "bind": {"person": "preferredName"}},
  {"ref": "words", "type": "short_text", "title": "Q", "bind": {"person": "pronouns"},
   "visibleIf": {"field": "story", "op": "answered"}},
  {"ref": "born", "type": "date", "title": "Q", "bind": {"person": "birthDate"}},
  {"ref": "tel", "type": "phone", "title": "Q", "bind": {"person": "phone"}, "prefill": {"person": "phone"}},
  {"ref": "soon", "type": "choice", "title": "Q", "bind": {"person": "urgency"}, "choices": [{"value": "later", "label": "L"}]},
  {"ref": "best", "type": "choice", "title": "Q", "bind": {"person": "preferredChannel"}, "choices": [{"value": "text", "label": "T"}]},
  {"ref": "safe", "type": "choice", "multiple": true, "title": "Q", "bind": {"person": "channels"}, "choices": [
    {"value": "email", "label": "E"}, {"value": "text", "label": "T"}, {"value": "call", "label": "C"}, {"value": "none", "label": "N"}]},
  {"ref": "give", "type": "choice", "multiple": true, "title": "Q", "bind": {"person": "shares"}, "choices": [
    {"value": "name", "label": "N"}, {"value": "phone", "label": "P"}]}]'));
create function test.record(handle text) returns jsonb language sql security definer as $$
  select app_private.record_of(test.id(handle)) || jsonb_build_object('channels', app_private.safe_channels(test.id(handle))) $$;
create function test.send_back(handle text) returns void language sql
as $$ select test.become('cora'); select app_public.clone_form(test.task(handle)); select test.become(handle) $$;
grant execute on function test.record, test.send_back to hosthome_api;

select test.become('gia');
select app_public.save_form_response(test.task('gia'), '{"nick": "Wren", "words": "they", "born": "11/22/2005",
  "tel": "(213) 555-0142", "soon": "later", "safe": ["text"], "give": ["name"]}');
select is(test.record('gia') -> 'phone', null, 'a draft writes nothing');
select app_public.submit_form_response(test.task('gia'));
select is(test.record('gia') - '{name, email, preferredChannel}'::text[], '{"preferredName": "Wren", "birthDate": "2005-11-22",
  "phone": "+12135550142", "urgency": "later", "channels": ["text"], "shares": ["name"]}',
  'a submission writes its bound answers, but not a hidden one');
select test.become_owner();
select app_private.finish_response_pdf(test.response('gia'), '%PDF-1.7');
select results_eq($$select topic, status::text from app_public.deliveries where person_id = test.id('gia') and channel = 'mail'$$,
  $$values ('form_receipt', 'cancelled')$$, 'not even the receipt goes to an address that is not safe');

select test.send_back('gia'), test.submit('gia', answers => '{"tel": "2135550143", "nick": null}');
select is(test.record('gia') -> 'phone', '"+12135550143"', 'a corrected answer is written');
select is(test.record('gia') -> 'channels', '["text"]', 'and the corrected number still gets the texts');
select is(test.record('gia') -> 'preferredName', '"Wren"', 'a blank answer changes nothing');

select app_public.update_profile(phone => '2135550144'), app_public.set_reach('{call}');
select test.send_back('gia'), test.submit('gia', answers => '{"tel": "213 555 0143", "safe": ["text"], "nick": "Robin"}');
select is(test.record('gia') - '{name, email, birthDate, urgency, shares}'::text[],
  '{"preferredName": "Robin", "phone": "+12135550144", "channels": ["call"]}',
  'a resubmission does not put old answers back over a changed profile, even if they are sent again');

select test.become('gus'), app_public.update_profile(phone => '2135550150');
select app_public.save_form_response(test.task('gus'), '{"safe": ["email", "call"]}');
select app_public.update_profile(phone => '2135550151'), app_public.set_reach('{text, call}');
select app_public.submit_form_response(test.task('gus'));
select is(test.record('gus') -> 'phone', '"+12135550151"', 'nor does a first draft that was prefilled before the change');
select is(test.record('gus') -> 'channels', '["call"]', 'where both chose channels, only those that both allow stay');

select test.add_person(h, 'guest', 'cora') from unnest('{ivy, jo, kit}'::text[]) h;
select test.submit('ivy', answers => '{"best": "text", "tel": "2135550160"}');
select is(test.record('ivy') -> 'channels', '["email", "text", "call"]', 'asking for texts alone turns them on, and nothing off');
select app_public.set_sms_opt_in(false), test.send_back('ivy'), test.submit('ivy', answers => '{}');
select is(test.record('ivy') -> 'channels', '["email", "call"]', 'and once stopped they stay stopped');
select test.submit('jo', answers => '{"best": "text", "tel": "2135550161", "safe": ["none"]}');
select is(test.record('jo') -> 'channels', '[]', 'what is safe outranks what is preferred');
select test.become('kit'), app_public.save_form_response(test.task('kit'), '{"safe": ["text"]}');
select app_public.update_profile(phone => '2135550162'), app_public.submit_form_response(test.task('kit'));
select is(test.record('kit') -> 'channels', '["text"]', 'adding a number to the profile is no choice of channels');

select test.become_owner();
select is(app_private.hidden_when_blind((select form_id from app_public.form_responses where id = test.response('gia'))),
  '{nick, words, born, tel}', 'a blind reviewer does not get the bound answers that identify');

select test.become('ada');
select app_public.publish_form(jsonb_set(test.program() #> '{forms, 1}', '{sections, 0, fields}', '[
  {"ref": "nick", "type": "short_text", "title": "Q", "prefill": {"person": "preferredName"}},
  {"ref": "born", "type": "date", "title": "Q", "prefill": {"person": "birthDate"}}]'));
select test.skip_to('gia', 'survey'), test.become('gia');
select is((app_public.save_form_response(test.task('gia', 'survey'), '{}')).answers, '{"nick": "Robin", "born": "2005-11-22"}',
  'a later form is prefilled from the record');

select test.become('ada');
select is(array(select replace(f.path, 'sections[0].fields', '') from unnest(app_public.check_form(test.program_asking(jsonb_build_array(
  '{"ref": "a", "type": "date", "title": "Q", "bind": {"person": "birthDate"}}'::jsonb,
  '{"ref": "b", "type": "phone", "title": "Q", "bind": {"person": "phone"}}' || c.field::jsonb)) #> '{forms, 0}')) f),
  array[c.path], c.rule)
from (values
  ('{"bind": {"person": "email"}}', '[1].bind.person', 'a target must be known'),
  ('{"bind": "phone"}', '[1].bind', 'and given as an object'),
  ('{"type": "short_text"}', '[1].bind', 'the type must fit'),
  ('{"restricted": true}', '[1].bind', 'a restricted answer cannot be bound'),
  ('{"reportOnly": true}', '[1].bind', 'nor one for reports only'),
  ('{"type": "date", "bind": {"person": "birthDate"}}', '[1].bind', 'a target takes one field'),
  ('{"type": "choice", "bind": {"person": "channels"}, "choices": [{"value": "text", "label": "T"}]}', '[1].bind',
    'channels take a multiple choice'),
  ('{"type": "choice", "bind": {"person": "urgency"}, "choices": [{"value": "asap", "label": "A"}]}', '[1].bind',
    'a choice needs a value that the record knows')
) c (field, path, rule);
select is((app_public.check_form(test.program_asking('[{"ref": "r", "type": "repeat", "title": "Q", "fields": [
  {"ref": "b", "type": "phone", "title": "Q", "bind": {"person": "phone"}}]}]') #> '{forms, 0}'))[1].path,
  'sections[0].fields[0].fields[0].bind', 'a field of a repeat cannot be bound');
