comment on type app_public.exit_follow_up_status is
  'SCHEDULED: not yet due. OPEN: it can be answered. LAPSED: it closed with no answer. CANCELLED: it was stopped, or '
  'the guest has left the programme or had another stay.';
comment on type app_public.exit_follow_up_action is
  'SEND: `sendExitFollowUp`. RECORD: `recordExitFollowUp`. STOP: `stopExitFollowUps`.';

comment on table app_public.exit_follow_ups is
  E'@sortBy due_on\n@filterBy id stay_id due_on\n'
  'A time after a stay at which its guest is asked how they are. For staff.';
comment on column app_public.exit_follow_ups.stay_id is E'@alwaysVisible\n@reverse list';
comment on column app_public.exit_follow_ups.after_days is 'How many days after the exit it is due.';
comment on column app_public.exit_follow_ups.due_on is 'The day on which it opens.';
comment on column app_public.exit_follow_ups.closes_on is 'The last day on which it can be answered.';
comment on column app_public.exit_follow_ups.status is 'How far it has got.';
comment on column app_public.exit_follow_ups.guest_task_id is
  E'@reverse none\nThe form that the guest was asked to answer, if they were.';
comment on column app_public.exit_follow_ups.staff_task_id is
  E'@reverse none\nThe form in which staff record the answers, if they opened one.';
comment on column app_public.exit_follow_ups.lives_in is 'Where the guest lives, by their answer.';
