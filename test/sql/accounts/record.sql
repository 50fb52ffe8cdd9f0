select test.cast();
create function pg_temp.write(facts jsonb) returns void language sql as $$
  select app_private.write_record(test.id('gia'), facts);
$$;

select pg_temp.write('{"preferredName": " Wren\nBcc: x ", "pronouns": "they", "birthDate": "2005-04-17", "urgency": "now"}');
select pg_temp.write('{"pronouns": null, "urgency": "not_sure"}');
select results_eq($$select preferred_name, pronouns, birth_date::text, urgency::text from app_public.personal_details$$,
  $$values ('Wren Bcc: x', null::text, '2005-04-17', null::text)$$, 'only the facts given change, and a name is one line');
select lives_ok($$select pg_temp.write(jsonb_build_object('preferredName', repeat('a', 5000)))$$, 'a long answer is taken');

select pg_temp.write('{"channels": ["text", "none"]}');
select is(app_private.safe_channels(test.id('gia')), '{}', 'texts without a number reach nobody');
select pg_temp.write('{"channels": ["text"], "phone": "+12025550143"}');
select is((app_private.reach(test.id('gia'))).text_number, '+12025550143', 'texts go to the number given with the choice');
select pg_temp.write('{"channels": ["text"], "phone": "+12025550199"}');
select is((app_private.reach(test.id('gia'))).text_number, '+12025550199', 'also when it replaces another');
select pg_temp.write('{"channels": null, "shares": ["name", "none"]}');
select is(app_private.safe_channels(test.id('gia')), '{text}', 'an unanswered question undoes no choice');
select is((app_private.reach(test.id('gia'))).shares, '{name}', 'what is shared is kept');
