--! Previous: sha1:a2dcfc691b2aa204dff0192064bc6ce33da4e0c1
--! Hash: sha1:14db97e523557b952fcf855a695863fb1dea118b

alter type app_public.enrollment_purpose add value 'renewal';
alter type app_public.overdue_kind add value 'renewal';

-- The provider's day on which the worker last looked at what the calendar changes.
alter table app_public.enrollments add column tended_on date;

alter table app_public.task_groups add column any_order boolean not null default false;

alter table app_public.tasks
  add column any_order boolean not null default false,
  add column renews_id uuid,
  add column due_on date,
  add foreign key (renews_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  add constraint renewals_are_due check ((renews_id is null) = (due_on is null)),
  drop constraint one_open_task,
  add constraint one_open_task exclude (enrollment_id with =) where (waiting_on is not null and not any_order)
    deferrable initially deferred;
create index on app_public.tasks (renews_id, provider_id);
