select test.cast(), test.give_password('gia');

select is((app_private.add_person(test.provider(), E'\u200egi\u200ba@example.org', 'Gia', 'guest')).id, test.id('gia'),
  'a pasted address makes no second person');
select is((app_private.add_person(test.provider(), 'io@example.org', E'\u202aI\u0002o\u00a0\u000bLee', 'guest')).name,
  'Io Lee', 'a name is tidied to one line');
select test.fails($$select app_private.add_person(test.provider(), 'x@example.org', E'\u200e\u3164', 'guest')$$,
  'INVALID_INPUT', 'an invisible name is missing');
select is(app_hidden.search_words(E'\u200eAnn\u00adika ۲۱۳'), 'annika 213', 'a search is tidied');
select is(app_private.clean_text(E'first\u000bsecond of\u0002fice', 'note'), E'first\nsecond office', 'a note is tidied');

update app_private.passwords set hash = app_private.hash_password(E'a long\u200b password');
select isnt((app_public.sign_in(E'gia\u200c@example.org\u200f', E'a long\u200b password')).token, null,
  'a pasted address signs in');
select is((app_public.sign_in('gia@example.org', 'a long password')).token, null, 'a password is never tidied');

update app_public.people set email = E'\u061cgia@example.org' where id = test.id('gia');
select isnt((app_public.sign_in(E'\u061cGia@example.org', E'a long\u200b password')).token, null,
  'an address that release 0.1.0 stored with an invisible mark still signs in');
select is(app_private.required_email(E'\u061cgia@example.org'), E'\u061cgia@example.org',
  'and is still found by a reset or an invitation');

select test.become('gia');
select is((app_public.update_profile(phone => E'\u200e۲۱۳۵۵۵۰۱۴۲')).phone, '+12135550142', 'a profile reads a pasted phone');
select throws_like($$select app_public.update_profile(phone => '(213) 555-0142 ext. 12')$$, '%extension (12)%',
  'and names an extension');
