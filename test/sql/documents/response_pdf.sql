select test.cast(test.program_asking('[
  {"ref": "note", "type": "statement", "title": {"en": "Take your time", "es": "Sin prisa"}},
  {"ref": "days", "type": "choice", "title": "Days", "multiple": true, "allowOther": true,
   "choices": [{"value": "mon", "label": {"en": "Monday", "es": "Lunes"}}]},
  {"ref": "kids", "type": "yes_no", "title": "Kids"},
  {"ref": "count", "type": "number", "title": "Count", "visibleIf": {"field": "kids", "op": "eq", "value": true}},
  {"ref": "rent", "type": "money", "title": "Rent"},
  {"ref": "mood", "type": "scale", "title": "Mood", "min": 1, "max": 5, "labels": {"min": "Low", "max": "High"}},
  {"ref": "home", "type": "address", "title": "Home"},
  {"ref": "scan", "type": "file", "title": "Scan"},
  {"ref": "health", "type": "short_text", "title": "Health", "restricted": true},
  {"ref": "adults", "type": "repeat", "title": "Adults", "itemTitle": "Adult", "fields": [
    {"ref": "ssn", "type": "ssn", "title": "Number"},
    {"ref": "why", "type": "short_text", "title": "Why not", "visibleIf": {"not": {"field": "ssn", "op": "answered"}}}]},
  {"ref": "sign", "type": "signature", "title": "Sign"}]'));
update app_public.people set language = 'es' where id = test.id('gia');

select test.submit('gia', answers => jsonb_build_object('scan', test.upload('gia')) || '{
  "days": ["mon", "Holidays"], "kids": false, "count": 3, "rent": 1200.5, "mood": 2, "health": "Asthma",
  "home": {"line1": "1 Made-up St", "city": "Boston", "region": "MA", "postalCode": "02134"},
  "adults": [{"ssn": "123-45-6789"}, {}], "sign": {"agreed": true, "name": "Gia"}}');
select app_public.submit_form_response(test.task('gia')), test.become_owner();
select is(count(*)::integer, 1, 'submitting twice queues one job') from graphile_worker.jobs where task_identifier = 'render_response';

create temp table made as select app_private.begin_response_pdf(test.response('gia')) as document;
select is(
  array(select concat_ws(': ', b ->> 'label', b ->> 'text', b ->> 'title', b ->> 'value', b ->> 'name')
    from made, jsonb_path_query(document, 'strict $.blocks.** ? (exists(@."type"))') b),
  array['Main', 'Sin prisa', E'Days: • Lunes\n• Holidays', 'Kids: No', 'Rent: 1200.50', E'Mood: 2\n(1 = Low … 5 = High)',
    E'Home: 1 Made-up St\nBoston, MA 02134', 'Scan: scan.pdf (1 kB)', 'Health: Asthma', 'Adults',
    'Adult 1', 'Number: ***-**-6789', 'Adult 2', 'Number: Sin respuesta', 'Why not: Sin respuesta', 'Sign: Gia'],
  'the document has what was shown, in the person''s words, with numbers masked');
select is(document #>> '{blocks, -1, facts, 1, value}', (select content_hash from app_public.signatures), 'a signature has its hash') from made;
select is(app_private.document_time('2026-11-01 05:30Z', '{"timeZone": "America/St_Johns"}'), '2026-11-01 02:00 (America/St_Johns, UTC-03:30)',
  'a time is the provider''s, with its offset');

select app_private.finish_response_pdf(test.response('gia'), test.pdf_bytes()) from generate_series(1, 2);
select is(count(*)::integer, 1, 'a job that runs twice stores one PDF') from app_public.files where generated;
select is(test.mail('gia@example.org'), '{form_receipt}', 'and sends one receipt');
select is(app_private.begin_response_pdf(test.response('gia')), null, 'nothing is left to draw');
select lives_ok('select app_private.finish_response_pdf(gen_random_uuid(), test.pdf_bytes())', 'a response may be erased while it is drawn');

create function pg_temp.pdf_for(handle text) returns uuid language sql as $$
  select test.become(handle);
  select (app_public.form_responses_pdf(r)).id from app_public.form_responses r where r.id = test.response('gia');
$$;
grant execute on function pg_temp.pdf_for to hosthome_api;
select is(pg_temp.pdf_for(handle) is not null, allowed, format('%s %s a PDF with restricted fields', handle, case when allowed then 'sees' else 'does not see' end))
from (values ('gia', true), ('cora', true), ('ada', true), ('carl', false), ('gus', false)) c (handle, allowed);
select test.become('gia');
select ok(app_public.verify_signature(test.signature('gia')), 'the PDF is no part of what was signed');

select test.become_owner();
insert into app_public.files (provider_id, owner_id, name, size) values (test.provider(), test.id('gia'), 'rest', app_private.storage_quota('guest') - 32);
select lives_ok($$select test.upload('gia', 'last.pdf')$$, 'the PDF is outside the quota');
