comment on type app_public.approval_decision is 'What an approver decides.';
comment on type app_public.approval_block is
$$What keeps someone from approving: the task is not open, they recorded part of the file, an alert is open, only an
admin or the person's own coordinator can see what, or a step has failed, has expired or was waived.$$;
comment on type app_public.vetting_act is 'How a staff member had a hand in a file.';
comment on type app_public.vetting_part is 'One thing that a staff member did in a file.';
comment on column app_public.vetting_part.staff_name is E'@notNull\nWho did it.';
comment on column app_public.vetting_part.act is E'@notNull\nWhat they did.';
comment on column app_public.vetting_part.task_title is E'@notNull\nThe step.';
comment on column app_public.providers.requires_second_approver is
  'False while its only staff member may approve files that they recorded.';
