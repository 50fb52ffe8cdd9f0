select test.cast(jsonb_set(test.program_with_respondent(
  '{"ref": "refs", "kind": "form", "form": "ref", "title": "References", "respondent": "outsider",
    "ask": {"from": "intake", "name": "who", "email": "mail"}}',
  '{"code": "ref", "title": "Reference", "sections": [{"ref": "main", "title": "Main", "fields": [
    {"ref": "worry", "type": "short_text", "title": "Worry"}]}]}'),
  '{forms, 1, sections, 0, fields}',
  '[{"ref": "who", "type": "short_text", "title": "Name"}, {"ref": "mail", "type": "email", "title": "Email"}]'));
create function test.chunk(type text, data bytea) returns bytea language sql
as $$ select int4send(length(data)) || type::bytea || data || int4send(0) $$;
create function test.png(width integer, height integer, more bytea default '') returns bytea language sql as $$
  select '\x89504e470d0a1a0a' || test.chunk('IHDR', int4send(width) || int4send(height) || '\x0802000000')
    || more || test.chunk('IDAT', 'x') || test.chunk('IEND', '') $$;
create function test.jpeg(width smallint) returns bytea language sql as $$
  select '\xffd8ffe000044a46ffc0000b080010'::bytea || int2send(width) || '\x01011100ffda000200ffd9' $$;
create function test.set_logo(bytes bytea) returns text language sql
as $$ select (app_public.set_logo(test.upload('ada', 'logo', bytes))).logo_url $$;
create function test.logo_at(url text) returns bytea language sql
as $$ select (app_public.open_logo(right(url, 36)::uuid)).content $$;
create function test.dressed() returns text[] language sql security definer as $$
  select array(select p.name from app_public.deliveries d join app_public.people p on p.id = d.person_id,
    app_private.mail_look(d.id) where d.topic = 'invitation' order by 1) $$;
grant execute on all functions in schema test to hosthome_api;

select test.become('ada');
select app_public.invite('ann@example.org', 'Ann', 'guest'), app_public.invite('hal@example.org', 'Hal', 'host');
select is(test.dressed(), '{}', 'mail is plain until a provider has a look');
select is(app_public.check_colour(' 767676 '), ('#767676', 4.54, true, '#767676')::app_public.colour_check, 'the lightest grey of WCAG AA passes');
select is(app_public.check_colour('#777'), ('#777777', 4.47, false, '#767676')::app_public.colour_check, 'the next does not, and is not rounded up');
select is((app_public.check_colour('#FF0000')).nearest, '#ee0000', 'the nearest colour keeps the hue');
select ok(bool_and((app_public.check_colour((app_public.check_colour(lpad(to_hex(n), 3, '0'))).nearest)).passes), 'and always passes')
from generate_series(0, 4095, 39) n;
select test.fails($$select app_public.set_look('#ffd700')$$, 'INVALID_INPUT', 'a colour that fails is refused');
select test.fails($$select app_public.set_look('red;x:y')$$, 'INVALID_INPUT', 'as is what is no colour');
select is((app_public.set_look('#5B2A86')).colour, '#5b2a86', 'one that passes is kept');
select is(test.dressed(), '{Hal}', 'a host''s mail gets the look, and a guest''s stays plain');
select is((app_public.set_look(is_in_guest_mail => true)).colour, '#5b2a86', 'what is not given stays');
select is(test.dressed(), '{Ann,Hal}', 'an admin can choose it for guests too');
select is((app_public.set_look('')).colour, null, 'an empty colour is the built-in one');

select set_config('test.url', test.set_logo(test.png(2000, 50, test.chunk('tEXt', 'GPSLatitude\00034.05'))), true);
select test.become('nobody');
select is(test.logo_at((app_public.public_look('north')).logo_url), test.png(2000, 50), 'anyone gets the logo, without its location');
select is((app_public.public_look('south')).logo_url, null, 'another provider does not have it');
select test.fails($$select test.set_logo(test.png(2001, 50))$$, 'LIMIT_EXCEEDED', 'a PNG is bounded in pixels');
select test.fails($$select test.set_logo(test.jpeg(2001::smallint))$$, 'LIMIT_EXCEEDED', 'and so is a JPEG');
select test.fails($$select test.set_logo(test.png(9, 9, test.chunk('fiLl', repeat('x', 310000)::bytea)))$$, 'LIMIT_EXCEEDED', 'and in bytes');
select test.fails($$select test.set_logo(test.png(0, 9))$$, 'INVALID_INPUT', 'an empty picture is refused');
select test.fails($$select test.set_logo(test.png_bytes())$$, 'INVALID_INPUT', 'as is one cut short');
select test.fails($$select test.set_logo(test.pdf_bytes())$$, 'INVALID_INPUT', 'and a PDF');
select set_config('test.file', test.upload('gia', 'me.png', test.png(9, 9))::text, true), test.become('ada');
select test.fails($$select app_public.set_logo(current_setting('test.file')::uuid)$$, 'NOT_FOUND', 'a guest''s picture cannot be made public');
select test.set_logo(test.jpeg(200::smallint));
select is(test.logo_at((app_public.public_look('north')).logo_url), test.jpeg(200::smallint), 'a JPEG is taken');
select test.fails($$select test.logo_at(current_setting('test.url'))$$, 'NOT_FOUND', 'and the old logo is gone');
select is((app_public.set_logo()).logo_url, null, 'a logo can be removed');

select test.become('sam');
select is(app_public.providers_look(jsonb_populate_record(null::app_public.providers, jsonb_build_object('id', test.provider()))),
  null, 'a forged provider gives nothing');

select test.become('nobody'), set_config('test.token', test.mailed_token('ann@example.org'), true);
select is((app_public.public_look(token => current_setting('test.token'))).name, 'North', 'an invitation names its provider');
select is(app_public.public_look('north', left(current_setting('test.token'), 32) || repeat('0', 64)), null, 'a wrong link names nobody');
select isnt((app_public.accept_invitation(current_setting('test.token'), 'a long password')).token, null, 'looking uses nothing up');
select is(app_public.public_look(token => current_setting('test.token')), null, 'a spent link names nobody');
select set_config('test.token', test.mailed_token('hal@example.org'), true), test.become_owner();
update app_private.account_links set expires_at = now();
select is(app_public.public_look(token => current_setting('test.token')), null, 'nor does one that has expired');

select test.submit('hana', 'apply', '{"who": "Ruth", "mail": "ruth@example.org"}');
select test.become('nobody'), set_config('test.token', test.request_token('Ruth'), true);
select is((app_public.public_look(token => current_setting('test.token'))).name, 'North', 'an outsider''s link names the provider');
select app_public.decline_form_request(current_setting('test.token'));
select is(app_public.public_look(token => current_setting('test.token')), null, 'until it is over');
