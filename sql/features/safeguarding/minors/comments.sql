comment on type app_public.guest_hold_reason is
  'Why a guest may not be placed. The first four stop every step of a match, and the others those after the meeting.';
comment on type app_public.guest_hold is 'What about a guest''s age or guardian keeps them from being placed.';
comment on column app_public.guest_hold.reason is E'@notNull\nWhat it is.';
comment on column app_public.guest_hold.task_id is 'The task to give to `grantException`.';
comment on column app_public.safety_records.birth_date is '@behavior -*';
