-- A contact with a file and a follow-up, in each provider.
select app_public.log_contact(test.id('gia'), 'phone', true, minutes => 10,
  file_ids => array[test.upload('cora', 'letter.pdf')], follow_up_on => current_date + 7);
select app_public.log_contact(test.id('sol'), 'phone', true, minutes => 10,
  file_ids => array[test.upload('sam', 'letter.pdf')], follow_up_on => current_date + 7);
