comment on type app_public.overdue_kind is
$$ATTENDANCE: a past meeting is not recorded. STAFF_TASK: a task has waited for staff for over three days.
CHECK_EXPIRING: a check has expired, or will within 14 days. NO_COORDINATOR: someone has joined and has none.
NEEDS_A_PLACE: a guest left for safety or with no home to go to, and no stay has started since. It lasts for 30 days,
and beyond that while they are back at matching. FOLLOW_UP: an incident's or note's follow-up is open, due or not.
NEEDS_ASSISTANCE: a task waits for someone who has no sign-in, and so cannot do it alone.
RENEWAL: a renewal is open, whoever's turn it is. It is due on the last day of the earlier result.$$;
comment on type app_public.overdue_item is 'Something that staff are late with.';
comment on column app_public.overdue_item.kind is E'@notNull\nWhat is late.';
comment on column app_public.overdue_item.person_id is E'@notNull\nThe id of `person`.';
comment on column app_public.overdue_item.task_id is 'The id of `task`.';
comment on column app_public.overdue_item.due_on is E'@notNull\nThe day on which it was, or is, due.';
comment on column app_public.overdue_item.follow_up_id is 'The id of `followUp`.';
