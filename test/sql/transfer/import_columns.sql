select test.cast(test.program_asking('[
  {"ref": "birth_date", "type": "date", "title": "When were you born?"},
  {"ref": "has_pets", "type": "yes_no", "title": "Animals?"},
  {"ref": "hours", "type": "short_text", "title": "Hours"},
  {"ref": "share", "type": "number", "title": "Share"},
  {"ref": "kinds", "type": "choice", "title": "Kinds", "multiple": true, "allowOther": true, "choices": [
    {"value": "dog", "label": "Dogs"}, {"value": "small", "label": "Small animals, such as rabbits"},
    {"value": "wet", "label": "Fish; frogs"}]},
  {"ref": "wake", "type": "time", "title": "Wake"},
  {"ref": "often", "type": "statement", "title": "How often?"},
  {"ref": "cook", "type": "choice", "title": "Cooking", "grid": "often", "choices": [{"value": "d", "label": "Daily"}]},
  {"ref": "pets", "type": "repeat", "title": "Your animals", "itemTitle": "Animal", "fields": [
    {"ref": "pet_name", "type": "short_text", "title": "Name"}, {"ref": "age", "type": "number", "title": "Age"},
    {"ref": "vet", "type": "address", "title": "Vet"}]}]'));
-- Rows are lines, and cells are split at bars.
create function test.sheet(lines text, more jsonb default '{}') returns jsonb language sql as $$
  select jsonb_build_array(more || jsonb_build_object('rows', array(
    select to_jsonb(string_to_array(btrim(l), '|')) from string_to_table(lines, E'\n') l)));
$$;
create function test.read(lines text, options jsonb default '{}', more jsonb default '{}')
returns app_public.import_report language sql
as $$ select app_hidden.import_people(test.sheet(lines, more), '{"dryRun": true, "role": "guest"}' || options) $$;
-- One key of each row, or its first problem after an exclamation mark.
create function test.each(report app_public.import_report, variadic path text[]) returns text[] language sql as $$
  select array(select coalesce('!' || (r.problems[1]).message, to_jsonb(r) #>> path) from unnest(report.rows) r);
$$;
-- What each cell of one column becomes. A problem is an exclamation mark.
create function test.cells(header text, cells text[], variadic path text[]) returns text[] language sql as $$
  select array(select regexp_replace(e, '^!.*', '!') from unnest(test.each(test.read(
    'Name|Email|' || header || string_agg(format(E'\nP|p%s@example.org|%s', n, c), '')), variadic path)) e)
  from unnest(cells) with ordinality u (c, n);
$$;
create function test.names(lines text, options jsonb default '{}', more jsonb default '{}') returns text[] language sql
as $$ select test.each(test.read(lines, options, more), 'name') $$;
create function test.warnings(lines text, more jsonb default '{}') returns text language sql
as $$ select array_to_string((test.read(lines, '{}', more)).warnings, ' ') $$;
grant execute on function test.sheet, test.read, test.each, test.cells, test.names, test.warnings to hosthome_api;
select test.become('cora');

select results_eq($$select name, phone from unnest((test.read('First name|Last name|Email|Phone|Emergency contact|Name|Mobile
  Al|Ng|al@example.org||Mother|Flo Yu|3105550145')).rows)$$, $$values ('Al Ng', null::text)$$,
  'an emergency contact gives neither the name nor the phone');
select is(test.names(E'||Guardian\nEmail|Name|Name\nal@example.org|Al Ng|Flo Yu'), '{Al Ng}',
  'nor does someone named in the row above the header');
select matches(test.warnings(E'Name|First|Last|Email\nFlo Ng|Al|Ng|al@example.org'),
  '"Name" \(A\) is left out: the name is taken from "First" \(B\) and "Last"', 'the parts win over another name');
select is(test.names(E'Full name|First|Last|Email\nAl Bo Ng|Al|Ng|al@example.org'), '{Al Bo Ng}',
  'but not over the same name in full');
select throws_like($$select test.read(E'First name|Name|Email\nAl|Flo Yu|al@example.org')$$,
  '%"Name" (B) and "First name" (A)%', 'two names that cannot be settled are refused');
select is(test.names('Name|Surname|Email
  Joanna|Jo|a@example.org
  Lee|Lee|b@example.org
  Al Ng|NG|c@example.org'), '{Joanna Jo,Lee Lee,Al Ng}', 'a surname is added unless it is there as a word');
select is(test.names(E'Nombre|Apellido materno|Apellido paterno|Correo\nAl|Soto|Paz|al@example.org'), '{Al Paz Soto}',
  'two surnames are both kept, in order');
select is(test.names('Name|Email
  Ng, Al|a@example.org
  Al Ng, Jr.|b@example.org
  Ng, Al, III|c@example.org'), '{Al Ng,"Al Ng, Jr.","Al Ng, III"}', 'a last name before a comma goes last');
select is(test.names(E'Name|Email|Enrollment|Stage|ID\nNg, Al|a@example.org'), '{"Ng, Al"}', 'but not in our own export');
select matches(test.warnings(E'Name||Email|\nAl|Ng|al@example.org|'), '^The column B is left out: it has no header.$',
  'a column without a header is named, unless it is empty');
select matches(test.warnings(E'Name|Email|Status\nAl|al@example.org|Exited'), '"Status"', 'and so is a status');
select is(test.names(E'Name|Name|Email\nAl|Ng|a@example.org\nBo Yu|Bo Yu|b@example.org',
  more => '{"notes": {"0": {"1": {"continues": true}}, "2": {"1": {"continues": true}}}}'), '{Al Ng,Bo Yu}',
  'the cells under a merged header are joined, and a merged name is said once');
select is(test.names(E'Username|Full name\nal@example.org|Al Ng') || test.names(
  E'#|What is your name?|What''s your email address?\n1|Bo Yu|bo@example.org'), '{Al Ng,Bo Yu}',
  'the headers of survey tools are understood');
select is(test.each(test.read(E'Username|Name|Email\nal1|Al|al@example.org'), 'email'), '{al@example.org}',
  'a user name gives way to an email column');
select is(test.each(test.read(E'Name|Email|Phone|Mobile\nAl|a@example.org||2135550123'), 'phone'), '{+12135550123}',
  'a second phone column stands in for a blank one');
select is(test.each(test.read(E'Name|Email|Phone|Mother|Mobile\nAl|a@example.org||Flo|2135550123'), 'phone')
  || test.each(test.read(E'Name|Email|Guardian name|Phone\nAl|a@example.org|Flo|2135550123'), 'phone'), '{null,null}',
  'but a phone after another person is not theirs');
select is(test.names(E'Partner\nName|Email\nAl|al@example.org'), '{Al}', 'a title is no label of the columns');
select matches(test.warnings(E'Name|Middle name|Email\nAl Ng|Bo|al@example.org'), '"Middle name" \(B\) is left out',
  'a middle name that has no place is named');
select is(test.cells('Share', '{1.5E+03,50%}', 'answers', 'share'), '{1500,!}', 'a number may have an exponent');
select matches((select concat(phone, note) from unnest(
  (test.read(E'Name|Email|Phone\nAl|a@example.org|213-555-0123 x12')).rows)), '^\+12135550123.*12',
  'an extension is kept or named');

select is((app_hidden.import_people(test.sheet(E'Column|Holds\nEmail|Their address\nName|All of it', '{"name": "Help"}')
  || test.sheet(E'Name|Email\nJo|jo@example.org', '{"name": "Example"}')
  || test.sheet(E'Name|Email\nFlo|flo@example.org', '{"name": "Old", "hidden": true}')
  || test.sheet(E'Name|Email\nAl|al@example.org', '{"name": "Ours"}'), '{"dryRun": true}')).layout ->> 'sheet', 'Ours',
  'the sheet that holds people is chosen');
select matches(test.warnings(E'Name|Email\nAl|al@example.org\nTotal|1\n\nGuests report\nMade Up Org'),
  'row 3 \("Total"\), row 5 \("Guests report"\), row 6', 'a footer is left out, and named');
select is(test.names(E'Name|Email\nAl|al@example.org\nBo\n\nMade Up Org'), '{Al,!The email address is missing.}',
  'a last person without an address is no footer');

select is(test.cells('DOB', '{3/4/2001 0:00,3/4/2001 12:00:00 AM,2001/03/04 11:22:05 PM PDT,30401,3/4/01}',
  'answers', 'birth_date'), '{2001-03-04,2001-03-04,2001-03-04,!,!}', 'a date may have a time, but is no bare number');
select is(test.cells('DOB', '{36954,36954.5}', 'answers', 'birth_date') || test.each(test.read(
  E'Name|Email|DOB\nAl|al@example.org|35492', more => '{"calendar": 1904}'), 'answers', 'birth_date'),
  '{2001-03-04,2001-03-04,2001-03-04}', 'a column of counts of days is read in its workbook''s calendar');
select is(test.cells('has_pets', '{x,checked,✓,unchecked,No,N/A}', 'answers', 'has_pets'),
  '{true,true,true,false,false,!}', 'a mark is a yes');
select is(test.cells('has_pets', '{✓,x}', 'answers', 'has_pets'), '{true,!}', 'but not a cross among ticks');
select is(test.cells('Language', '{Vietnamese,Lao,ASL,한국어,ES,pt-BR,quc,No,no,N/A,Yes}', 'language'),
  '{vi,lo,ase,ko,es,pt-BR,quc,!,!,!,!}', 'a language is a name or a code, and "No" is neither');
select is(test.cells('Kinds', array['Dogs, Small animals, such as rabbits', 'Dogs,"Small animals, such as rabbits"',
  'small animals,such as rabbits', 'Dogs, a hen, very old', 'Fish; frogs, Dogs', 'dog; hens, ducks; geese'],
  'answers', 'kinds'), array['["dog", "small"]', '["dog", "small"]', '["small"]', '["dog", "a hen, very old"]',
  '["wet", "dog"]', '["dog", "hens, ducks", "geese"]'], 'a label is never split');
select is(test.each(test.read(E'Name|Email|Hours|Share\nAl|al@example.org|0.5|1200',
  more => '{"notes": {"1": {"2": {"shown": "50%"}, "3": {"shown": "1.2K"}}}}'), 'answers'),
  array['{"hours": "50%", "share": 1200}'], 'a text is what its cell shows, and a number its value');
select is(test.names(E'Name|Email|Hours|Other\nAl|al@example.org|?\nBo|bo@example.org||?',
  more => '{"notes": {"1": {"2": {"problem": "is unsaved."}}, "2": {"3": {"problem": "is unsaved."}}}}'),
  '{!The cell C2 is unsaved.,Bo}', 'a cell without a value is named, if it is needed');

select is(test.each(test.read('Name|Email|Animal 2: Name|pets.1.pet_name|Age 2|Pet 3 name|pets.3.vet.line1|pets.3.vet.city
  Al|al@example.org|Rex|Mo|3
  Bo|bo@example.org||||Pip|1 St|Boston'), 'answers', 'pets'),
  array['[{"pet_name": "Mo"}, {"age": 3, "pet_name": "Rex"}]',
    '[{"vet": {"city": "Boston", "line1": "1 St"}, "pet_name": "Pip"}]'], 'numbered columns fill a repeat');
select is(test.cells('Age 1', '{old}', 'name'), '{!}', 'whose answers are checked');
select is(test.cells('How often? [Cooking]', '{Daily}', 'answers', 'cook') || test.cells('Wake', '{09:30}', 'answers', 'wake'),
  '{d,09:30}', 'a row of a grid is named after its heading, and a time is read');

select results_eq($$select name, email, answers from unnest((test.read(E'Who||Reach|Hours|Pet\nAl|Ng|al@example.org|9|Mo',
  '{"columns": {"who": "first_name", "B": "last_name", "Reach": "email", "D": "none", "E": "answer:pets.1.pet_name"}}'
  )).rows)$$, $$values ('Al Ng', 'al@example.org', '{"pets": [{"pet_name": "Mo"}]}'::jsonb)$$,
  'staff can say what a column holds, by its letter or its header');
select is(test.names(E'Name|Email|Goes by\nAlbert|al@example.org|Al', '{"columns": {"C": "name"}}'), '{Al}',
  'their choice wins over a header');
select is((test.read(E'Name|Email|DOB\nAl|al@example.org|3/4/2001')).layout #> '{columns,2}',
  '{"letter": "C", "header": "DOB", "target": "answer:birth_date", "example": "3/4/2001"}', 'the report tells each column');
select test.fails(format($$select test.read(E'Name|Email\nAl|al@example.org', %L)$$, jsonb_build_object('columns', m)),
  'INVALID_INPUT', 'a mapping is refused: ' || m::text)
from unnest(array['{"Z": "name"}', '{"A": "nom"}', '{"A": "answer:nope"}', '{"B": "none"}', '{"A": 1}', '[]',
  '{"A": "email", "B": "email"}', '{"A": "name", "Name": "none"}']::jsonb[]) m;

select is(test.each(test.read('_response_id|_name|_email|_role|phone
  1|Old name|gia@example.org|guest|2135550199
  2|Old name|gia@example.org|guest|2135550198
  3|Gus|old@example.org|guest|', '{"onConflict": "update"}'), 'outcome'), '{unchanged,unchanged,skipped}',
  'past responses update nobody, and add nobody');
select test.fails($$select test.read('Name|Email' || repeat(E'\nAl|al@example.org', 50001), '{"columns": {"A": "nom"}}')$$,
  'LIMIT_EXCEEDED', 'too many rows are refused before even the columns are read');

select is(test.names(E'Name|Email\nP|p@example.org\n\u200e|\u2060\nQ|q@example.org'), '{P, Q}',
  'a row of invisible characters is blank');
