select test.cast();

select test.become('ada');
select is((app_public.update_provider(phone => '(213) 555-0100')).phone, '+12135550100', 'the phone is normalised');
select is((app_public.update_provider(crisis_line => ' 988 ')).crisis_line, '988', 'a crisis line may be short');
select is((app_public.update_provider(crisis_line => 'Text HOME to 741741')).crisis_line, 'Text HOME to 741741',
  'or have words');
select test.fails($$select app_public.update_provider(phone => '555-0100')$$, 'INVALID_INPUT', 'half a phone is refused');
select test.fails($$select app_public.update_provider(crisis_line => 'Ask us, 24/7')$$, 'INVALID_INPUT',
  'a crisis line needs a number');
select test.fails($$select app_public.update_provider(crisis_line => repeat('9', 201))$$, 'LIMIT_EXCEEDED',
  'and must fit on a page');
select app_public.update_provider(name => 'North Homes');

select test.become('gia');
select is((select array[phone, crisis_line] from app_public.providers), '{+12135550100,Text HOME to 741741}',
  'a guest reads both, and changing another setting kept them');

select test.become('ada');
select is((app_public.update_provider(country => 'gb', phone => '020 7946 0123')).phone, '+442079460123',
  'a phone is read in the country that is saved with it');
select is((select array[phone, crisis_line] from app_public.update_provider(phone => '', crisis_line => ' ')),
  '{null,null}', 'a blank clears either');
