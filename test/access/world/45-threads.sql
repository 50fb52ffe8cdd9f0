select test.become('gia'), app_public.send_message('A question');
select test.become('hana'), app_public.send_message('A question');
select test.become('sol'), app_public.send_message('A question');
