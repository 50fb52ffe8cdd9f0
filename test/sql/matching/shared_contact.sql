select test.cast(test.matching_program());
select test.ready('hana', 'host'), test.ready('gia', 'guest', '{"phone": "202 555 0143"}');
select test.reach('gia', 'hana', 'confirmed'), test.become_owner();
create function test.given() returns text language sql as $$
  select test.become('hana');
  select concat_ws(' ', c.name, c.email, c.phone, c.safe_channels)
  from app_public.matches m, app_public.matches_counterpart(m) c;
$$;
grant execute on function test.given to hosthome_api;

select is(test.given(), 'Gia gia@example.org +12025550143', 'someone never asked shares as before');
select test.become('gia'), app_public.set_reach('{}', '{name, email, phone}');
select is(test.given(), 'Gia {}', 'what is not safe is never given, not even from the application');
select test.become('gia'), app_public.update_profile(phone => '202 555 0199', preferred_name => 'Wren');
select app_public.set_reach('{text}');
select is(test.given(), 'Wren +12025550199 {text}', 'the host learns what to call her, and to text');
select test.become('gia'), app_public.set_reach('{email, text}', '{email}');
select is(test.given(), 'gia@example.org {email,text}', 'she chooses among what is safe');
