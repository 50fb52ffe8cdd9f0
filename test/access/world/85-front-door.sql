select test.become_owner();
select test.open_front_door('north'), test.open_front_door('south');
select test.refer('Remy'), test.refer('Dell'), test.refer('Sol', slug => 'south');
select test.become('ada'), app_public.decline_referral(test.referral('Dell'), 'Made up');
select test.become_owner();
