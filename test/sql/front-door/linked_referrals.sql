select test.cast();
select test.open_front_door(), test.add_person('gwen', 'guest', 'carl'), test.refer('Gia', '{"has_kids": true}');
select test.become('cora'), app_public.link_referral(test.referral('Gia'), test.id('gia')), test.become('carl');
select test.fails($$select app_public.link_referral(test.referral('Gia'), test.id('gwen'))$$, 'FORBIDDEN',
  'a colleague cannot move a guest''s referral to a guest of their own, and so read what is restricted');
select test.fails($$select app_public.accept_referral(test.referral('Gia'))$$, 'FORBIDDEN', 'or make a new guest of it');
select test.fails($$select app_public.decline_referral(test.referral('Gia'), 'No')$$, 'FORBIDDEN', 'or take it out of her record');
select test.become('cora');
select is((app_public.link_referral(test.referral('Gia'), test.id('gwen'))).person_id, test.id('gwen'), 'her coordinator can move it');
select is((app_public.link_referral(test.referral('Gia'), test.id('gus'))).person_id, test.id('gus'), 'and whoever filed it can put it right');
