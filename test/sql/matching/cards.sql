select test.cast(test.matching_program());
select test.ready('gia', 'guest'), test.ready('gus', 'guest', '{"pets": true}'),
  test.ready('hana', 'host', '{"pets": true, "languages": ["en", "es"], "quiet": true}');

create function test.card(reader text) returns app_public.profile_card language plpgsql as $$
begin
  perform test.become(reader);
  return (app_public.home_cards(array[test.home('hana')]))[1];
end;
$$;
create function test.other_card(reader text) returns app_public.profile_card language sql as $$
  select test.become(reader);
  select app_public.matches_counterpart_card(m) from app_public.matches m where m.id = test.match('gia');
$$;
create function test.faults(host jsonb) returns text[] language sql as $$
  select test.become('ada');
  select array(select f.path from unnest(app_public.check_match_rules(
    test.matching_program() -> 'matching' || jsonb_build_object('cards', jsonb_build_object('host', host)))) f order by 1);
$$;
create function test.rules() returns text language sql
as $$ select app_public.agreements_house_rules(a) from app_public.agreements a $$;
grant execute on function test.card, test.other_card, test.faults, test.rules to hosthome_api;

select is((test.card('gia')).name, 'Nick hana', 'rules without a layout still give a card');
select is(to_jsonb((test.card('gia')).groups) #> '{0, items}', '[
  {"label": "Has pets, or refuses them", "value": "Yes", "is_date": false, "is_time": false},
  {"label": "Languages", "value": "English, Spanish", "is_date": false, "is_time": false}]', 'of the shareable answers alone');
select is((test.card('gus')).name, null, 'a guest gets no card of a host who is ruled out');
select is((test.card('sam')).name, null, 'nor does another provider');

select is(test.faults('{"nameField": "surname", "headline": [{"field": "quiet"}, {"field": "languages", "is": "fr", "label": "F"},
  {"field": "pets", "is": true}]}'),
  '{cards.host.headline[0].field, cards.host.headline[1].is, cards.host.headline[2].label, cards.host.nameField}',
  'a layout cannot name what is not shared, or an answer that cannot be given');

select test.lay_out_cards();
select is((test.card('gia')).headline, 'Speaks English, Spanish', 'a label can hold the answer');
select is(to_jsonb((test.card('gia')).groups), '[{"title": "Home", "items": [
  {"label": null, "value": "English", "is_date": false, "is_time": false}, {"label": null, "value": "Spanish", "is_date": false, "is_time": false}]}]',
  'choices become tags, and a group with nothing to say is left out');
select is((test.card('gia')).house_rules, '{No animals.}', 'the card has the house rules');
select is(test.card('hana'), test.card('gia'), 'a host sees their card as a guest does');

select test.reach('gia', 'hana', 'accepted'), test.become_owner();
update app_private.match_profiles set shared_answers = shared_answers || '{"pets": false}' where person_id = test.id('hana');
select is((test.other_card('gia')).house_rules, '{No animals.}', 'the rules stay as they were when the guest chose');
select test.become_owner();
select test.lay_out_cards('Something else.'), test.reach('gia', 'hana', 'confirmed');
select is(test.rules(), 'No animals.', 'and those go into the agreement');
select test.reach('gia', 'hana', 'agreed'), test.become_owner();
select ok(app_private.agreement_document(a.id, app_private.document_style(test.id('gia'), 'es')) -> 'blocks'
  @> '[{"label": "Reglas de la casa", "value": "Sin animales."}]', 'and its PDF, in the signer''s language')
from app_public.agreements a;

select test.become('hana'), app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 90, house_rules => 'Sin animales.');
select is(test.match_status('gia'), 'agreed', 'saving them unchanged, in any language, clears nothing');
select test.clear_mail(), test.become('hana');
select app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 90, house_rules => 'Home by nine.');
select is_empty('select from app_public.agreement_signatures', 'a change to them clears every signature');
select ok('agreement_changed' = any (test.mail('gia@example.org')), 'and the guest is told');
select test.become('gia'), app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 60);
select is(test.rules(), 'Home by nine.', 'a client that knows nothing of them leaves them alone');
select app_public.edit_agreement(test.match('gia'), test.today(), test.today() + 60, house_rules => '');
select is(test.rules(), null, 'they can be struck out');
