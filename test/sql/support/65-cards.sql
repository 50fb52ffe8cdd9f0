-- Publishes the matching programme's rules with cards. Leaves the test as the owner.
create function test.lay_out_cards(rule text default 'No animals.', photos boolean default true) returns void language plpgsql as $$
begin
  perform test.become_owner();
  perform app_private.publish_rule_set(test.provider(), test.matching_program() -> 'matching' || jsonb_build_object('cards',
    jsonb_build_object('guest', jsonb_build_object('photos', photos), 'host', '{"nameField": "nickname",
      "headline": [{"field": "languages", "label": "Speaks {{answer}}"}],
      "groups": [{"title": "Home", "items": [{"field": "languages"}]},
        {"title": "Animals", "items": [{"field": "pets", "is": false, "label": "Welcome"}]}]}'::jsonb
      || jsonb_build_object('photos', photos, 'houseRules', jsonb_build_array(jsonb_build_object(
        'field', 'pets', 'is', true, 'label', jsonb_build_object('en', rule, 'es', 'Sin animales.')))))));
end;
$$;

-- One grey pixel.
create function test.picture() returns bytea language sql as $$
  select '\x89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b550000000a49444154789c636800000082008177cd72b60000000049454e44ae426082'::bytea
$$;

create function test.add_photo(handle text) returns uuid language sql
as $$ select id from app_public.add_profile_photo(test.upload(handle, 'home.png', test.picture()), 'A room') $$;

-- A person's latest photo.
create function test.photo(handle text) returns uuid language sql stable security definer
as $$ select f.id from app_public.profile_photos f where f.person_id = test.id(handle) order by f.created_at desc limit 1 $$;
