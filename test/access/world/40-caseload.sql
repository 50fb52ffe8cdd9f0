select test.become('cora');
select app_public.edit_note((app_public.add_note(test.id('gia'), 'A note')).id, 'A better note');
select test.become('sam');
select app_public.edit_note((app_public.add_note(test.id('sol'), 'A note')).id, 'A better note');
