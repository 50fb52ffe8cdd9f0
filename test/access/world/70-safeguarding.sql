-- In each provider, a host under a legal hold, whose safety record has a pause. Their concern made the alerts.
select test.become('ada'), app_public.pause_for_safety(test.home('hank'), 'A report'), app_public.set_legal_hold(test.id('hank'), true, 'Case 1');
select test.become('sam'), app_public.pause_for_safety(test.home('sid'), 'A report'), app_public.set_legal_hold(test.id('sid'), true, 'Case 2');
