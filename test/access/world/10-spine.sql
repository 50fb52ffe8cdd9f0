-- gia awaits review for the second time, gus has a draft, hana is done, and ivy has yet to join.
select test.cast(jsonb_set(test.program(), '{forms, 0, sections, 0, fields}', test.program() #> '{forms, 0, sections, 0, fields}' || '[
  {"ref": "health", "type": "short_text", "title": "Health", "restricted": true},
  {"ref": "ssn", "type": "ssn", "title": "Number"},
  {"ref": "pets", "type": "repeat", "title": "Pets", "fields": [{"ref": "pet", "type": "short_text", "title": "Pet"}]}]'));

select test.submit('gia'), test.become('cora');
select app_public.review_form_response(test.response('gia'), 'request_changes', 'Please say more');
select test.submit('gia'), test.submit('hana', answers => test.answers() || '{"health": "Asthma", "ssn": "123-45-6789", "pets": [{"pet": "Cat"}]}'),
  test.approve('hana');
select test.become('gus');
select app_public.save_form_response(test.task('gus'), '{"story": "Not ready to tell"}');

select test.submit('sol'), test.become('sam');
select app_public.review_form_response(test.response('sol'), 'request_changes', 'Please say more');

select test.become('cora');
select app_public.invite('ivy@example.org', 'Ivy', 'guest');
select app_public.sign_up_host('north', 'unconfirmed@example.org', 'Unconfirmed');

select test.become_owner();
insert into test.people select 'ivy', id from app_public.people where email = 'ivy@example.org';
insert into app_public.forms (provider_id, code, version, definition) values (test.provider(), 'unfinished', 1, '{}');

-- The id of some row of a table that belongs to a person.
create function test.row_of(relation regclass, handle text) returns uuid language plpgsql stable security definer as $$
declare
  v_id uuid;
begin
  execute format('select id from %s where person_id = $1 order by id limit 1', relation) into strict v_id using test.id(handle);
  return v_id;
end;
$$;
grant execute on function test.row_of to hosthome_api;
