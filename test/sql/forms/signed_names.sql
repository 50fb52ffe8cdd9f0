select test.cast(test.program_asking('[
  {"ref": "called", "type": "short_text", "title": "Full name", "prefill": {"person": "name"}},
  {"ref": "goes_by", "type": "short_text", "title": "What do we call you?", "bind": {"person": "preferredName"}},
  {"ref": "contact_name", "type": "short_text", "title": "Emergency contact"},
  {"ref": "sign", "type": "signature", "title": "Sign", "required": true},
  {"ref": "partner", "type": "signature", "title": "Your partner''s signature"}]'));

select is(app_private.signs_as(typed, array[known]), fits, format('%s %s sign as "%s"', known, case when fits then 'may' else 'may not' end, typed))
from (values
  ('José Núñez', 'jose  NUNEZ', true), ('Ann Smith', 'Smith, Ann', true), ('Ann Smith', 'Ann Marie Smith', true),
  ('Ann Marie Smith', 'Ann Smith', true), ('Ann Marie Smith', 'A. M. Smith', true), ('Ann Marie Smith', 'Marie Smith', true),
  ('Ann Smith', 'Ann', true), ('Ann S.', 'Ann Smith', true), ('María García López', 'Maria Garcia', true),
  ('María García López', 'María López', true), ('Sean O''Brien', 'Sean OBrien', true), ('Mary-Jo Lee', 'Maryjo Lee', true),
  ('Sukarno', 'sukarno', true), ('Jo', 'Jo Madeup', true), ('Łukasz Søren', 'Lukasz Soren', true), ('山田 太郎', '太郎山田', true),
  ('Wang Wei', '王伟', true), ('Иван Петров', 'петров иван', true), ('محمد علي', 'Mohammed Ali', true), ('X Madeup', 'X Madeup', true),
  ('Ann Smith', 'x', false), ('Xavier Smith', 'X', false), ('Ann Smith', 'A S', false), ('Ann Smith', 'Smith', false),
  ('Ann Smith', 'Bob Smith', false), ('María García López', 'Ana García López', false), ('Ann Smith', 'I agree', false),
  ('Ann Smith', '✓', false), ('Ann Smith', '👍', false), ('Ann Smith', '123', false), ('Иван Петров', 'Ольга Петрова', false),
  ('王伟', 'xxx', false)
) c (known, typed, fits);

create function pg_temp.problems(handle text, name text, answers jsonb default '{}') returns text language sql as $$
  select test.become(handle);
  select app_public.save_form_response(test.task(handle), answers || (test.answers(name) - 'story'));
  select coalesce(string_agg(p.path || ' ' || p.code, ', '), 'none')
  from unnest((app_public.submit_form_response(test.task(handle))).problems) p;
$$;

grant execute on function pg_temp.problems to hosthome_api;

select is(pg_temp.problems('gia', 'x'), 'sign INVALID_SIGNATURE', 'a form is not signed with a mark');
select alike((select problems[1].message from app_public.form_responses), 'To sign, type your own name.%', 'and the draft says what to type');
select is(pg_temp.problems('gia', 'x', '{"goes_by": "x"}'), 'sign INVALID_SIGNATURE', 'calling oneself so changes nothing');
select is(pg_temp.problems('gia', 'Bob Madeup', '{"contact_name": "Bob Madeup"}'), 'sign INVALID_SIGNATURE', 'nor is it signed as someone else whom it names');
select is(pg_temp.problems('gia', 'Theo Madeup', '{"goes_by": "Theo"}'), 'none', 'nobody has to type a former name');
select test.become_owner(), test.add_person('jo', 'guest', 'cora');
select is(pg_temp.problems('jo', 'Josephine Madeup', '{"called": "Josephine Madeup"}'), 'none', 'a full name given in the same form counts');
select is(pg_temp.problems('gus', 'Gus', '{"partner": {"agreed": true, "name": "x"}}'), 'partner INVALID_SIGNATURE', 'a second signature is no mark either');
select is(pg_temp.problems('gus', 'Gus', '{"partner": {"agreed": true, "name": "Pat Madeup"}}'), 'none', 'but may be someone else''s');

select test.become_owner();
select is(app_private.required_own_name(test.id('jo'), ' Josephine Madeup'), 'Josephine Madeup', 'a name from an earlier form signs an agreement');
select is(app_private.required_own_name(test.id('gia'), 'Theo'), 'Theo', 'and so does a preferred name');
