select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('gus', 'guest', '{"pets": true}'), test.ready('hana', 'host', '{"pets": true}');

-- Who of these gets the bytes of a person's latest photo.
create function test.viewers(handle text) returns text[] language plpgsql as $$
declare
  v_reader text;
  v_viewers text[] := '{}';
begin
  foreach v_reader in array '{gia, gus, hana, cora, sam}'::text[] loop
    perform test.become(v_reader);
    begin
      perform app_public.open_profile_photo(test.photo(handle));
      v_viewers := v_viewers || v_reader;
    exception when others then
      if sqlerrm <> 'There is no such photo.' then
        raise;
      end if;
    end;
  end loop;
  return v_viewers;
end;
$$;
create function test.allow(handle text) returns void language sql
as $$ select test.become('cora'); select app_public.review_profile_photo(test.photo(handle), true) $$;
create function test.photos_on_card() returns integer language sql as $$
  select test.become('gia');
  select cardinality(c.photos) from unnest(app_public.home_cards(array[test.home('hana')])) c;
$$;
grant execute on function test.viewers, test.allow, test.photos_on_card to hosthome_api;

select test.fails($$select test.add_photo('hana')$$, 'INVALID_TRANSITION', 'photos are off unless the rules turn them on');
select test.lay_out_cards();
select test.fails($$select app_public.add_profile_photo(test.upload('hana'), 'A scan')$$, 'INVALID_INPUT', 'a PDF is no photo');
select test.fails($$select app_public.add_profile_photo(test.upload('hana', 'a.png', test.png_bytes()), 'A')$$,
  'INVALID_INPUT', 'nor is a file that only begins like a picture');
select test.fails($$select app_public.add_profile_photo(test.upload('hana', 'a.png', test.picture()), ' ')$$,
  'INVALID_INPUT', 'a photo needs a description');

select test.add_photo('hana');
select is(test.viewers('hana'), '{hana, cora}', 'a waiting photo is for its owner and staff');
select is(test.photos_on_card(), 0, 'and is not on the card');
select test.become('cora');
select is(array(select id from app_public.waiting_photos(true)), array[test.photo('hana')], 'staff find it waiting');
select test.allow('hana');
select is(test.viewers('hana'), '{gia, hana, cora}', 'once approved, a guest who may choose the home sees it');
select is(test.photos_on_card(), 1, 'on the card');
select is_empty('select from app_public.files union all select from app_public.profile_photos', 'but never the file or its name');

select test.lay_out_cards(photos => false);
select is(test.viewers('hana'), '{hana, cora}', 'turning photos off hides approved ones');
select is(test.photos_on_card(), 0, 'from the card too');
select test.lay_out_cards();

select test.become('hana'), app_public.remove_profile_photo(test.photo('hana'));
select is_empty('select from app_public.files', 'removing a photo deletes its file');
select test.add_photo('hana');
select is(test.viewers('hana'), '{hana, cora}', 'and its replacement needs approval again');
select test.allow('hana'), test.add_photo('gia'), test.allow('gia');

select app_public.propose_match(test.id('gia'), test.id('hana'));
select is(test.viewers('gia'), '{gia, cora}', 'a proposed host does not see the guest');
select test.become('gia'), app_public.accept_match(test.match('gia'));
select is(test.viewers('gia'), '{gia, hana, cora}', 'a chosen one does');
select test.become('ada'), app_public.pause_for_safety(test.home('hana'), 'A report');
select is(test.viewers('gia'), '{gia, cora}', 'but not while the match is on hold');
select test.become('ada'), app_public.lift_safety_pause(test.home('hana'), 'Unfounded');

select test.fails($$select app_public.review_profile_photo(test.photo('hana'), false)$$, 'INVALID_INPUT', 'a refusal needs a reason');
select test.clear_mail(), test.become('cora'), app_public.review_profile_photo(test.photo('hana'), false, 'The house number shows.');
select is(test.viewers('hana'), '{hana, cora}', 'a withdrawn approval takes effect at once');
select is(test.mail('hana@example.org'), '{photo_refused}', 'and the person is told');
select test.fails($$select test.allow('hana')$$, 'INVALID_TRANSITION', 'a colleague''s stale page cannot undo it');
select test.become('gia'), app_public.cancel_match(test.match('gia'));
select is(test.viewers('gia'), '{gia, cora}', 'the host loses the photo with the match');

select test.add_photo('gus') from generate_series(1, 4);
select test.fails($$select test.add_photo('gus')$$, 'LIMIT_EXCEEDED', 'a card has four photos at most');
select test.become('ada');
select is(jsonb_array_length(app_hidden.person_data_download(test.id('gus')) -> k), 4, 'the download has the ' || k)
from unnest('{profile_photos, files}'::text[]) k;
select app_public.merge_people(test.id('gia'), test.id('gus'), 'One person', '{gia@example.org}');
select is((select count(*)::int from app_public.profile_photos where person_id = test.id('gia')), 5, 'photos follow a merge');
select app_public.erase_person(test.id('gia'), 'gia@example.org'), test.become_owner();
select is((select count(*)::int from app_public.files where name = 'home.png'), 1, 'and are erased with the person');
