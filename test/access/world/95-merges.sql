-- In each provider, a guest who had a second record.
select test.add_person('gia2', 'guest', 'cora'), test.add_person('sol2', 'guest', 'sam', 'south');
select test.merge('gia', 'gia2');
select test.become('sam'), app_public.merge_people(test.id('sol'), test.id('sol2'), 'One person',
  (app_public.preview_merge(test.id('sol'), test.id('sol2'))).kept_sign_ins);
