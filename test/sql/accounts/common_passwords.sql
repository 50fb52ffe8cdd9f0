select test.cast();

select ok(app_private.is_common_password(p), format('"%s" is common', left(p, 30))) from unnest(array[
  '1234567890', 'qwertyuiop', 'basketball', 'BasketBall', 'ｂａｓｋｅｔｂａｌｌ', 'basket ball', 'Password2026!', 'Contraseña123',
  'hosthome2026', 'aaaaaaaaaaaa', repeat('z', 1000), repeat(' ', 10), 'xkq7xkq7xkq', 'basketballbasketball',
  '3456789012345', 'zyxwvutsrqpo', 'DEFGHIJKLMN', 'tyuiopasdfgh', 'mnopqrstuv1']) p;
select ok(not app_private.is_common_password(p), format('"%s" is not', p)) from unnest(array[
  'a long password', 'otter lamp granite', 'mi gato come uvas', '8472910365', 'sunshine84729103', '雨の日に青い傘をさして歩く',
  '}{][|~^`<>', 'otter lamp granite otter lamp granite']) p;

select test.become('cora'), app_public.invite('ann@example.org', 'Ann', 'guest');
select test.become('nobody'), app_public.request_password_reset('gus@example.org');
select set_config('test.invitation', test.mailed_token('ann@example.org'), true),
  set_config('test.reset', test.mailed_token('gus@example.org'), true);
select test.fails($$select app_public.accept_invitation(current_setting('test.invitation'), '1234567890')$$,
  'INVALID_INPUT', 'nobody joins with a common password');
select isnt((app_public.accept_invitation(current_setting('test.invitation'), 'otter lamp granite')).token, null,
  'and the invitation still works');
select test.fails($$select app_public.reset_password(current_setting('test.reset'), '1234567890')$$,
  'INVALID_INPUT', 'nobody resets to one');
select isnt((app_public.reset_password(current_setting('test.reset'), 'otter lamp granite')).token, null,
  'and the link still works');

select test.become_owner();
select app_private.set_password(test.id('gia'), '1234567890');
select test.become('nobody');
select set_config('hosthome.token', (app_public.sign_in('gia@example.org', '1234567890')).token, true);
select is(app_hidden.caller_id(), test.id('gia'), 'one that was set earlier still signs in');
select test.fails($$select app_public.change_password('1234567890', 'basketball')$$, 'INVALID_INPUT',
  'it cannot be changed for another common one');
select isnt((app_public.change_password('1234567890', 'otter lamp granite')).token, null, 'but can for a better');
