--! Previous: sha1:503db000c1d0eabd761320faf28d1b09276dcf09
--! Hash: sha1:f2e8ab42c632df9544e260af638506d1d62b50ec

alter type app_public.enrollment_purpose add value 'follow_up';
create type app_public.exit_follow_up_status as enum ('scheduled', 'open', 'answered', 'lapsed', 'cancelled');
create type app_public.exit_follow_up_action as enum ('send', 'record', 'stop');

-- It hangs on the stay and names nobody, so it stays as a count when the guest is erased.
create table app_public.exit_follow_ups (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  stay_id uuid not null,
  after_days integer not null,
  due_on date not null,
  closes_on date not null,
  status app_public.exit_follow_up_status not null default 'scheduled',
  guest_task_id uuid,
  staff_task_id uuid,
  lives_in app_public.exit_destination,
  unique (stay_id, provider_id, after_days),
  foreign key (stay_id, provider_id) references app_public.stays (id, provider_id) on delete cascade,
  foreign key (guest_task_id, provider_id) references app_public.tasks (id, provider_id)
    on delete set null (guest_task_id),
  foreign key (staff_task_id, provider_id) references app_public.tasks (id, provider_id)
    on delete set null (staff_task_id),
  constraint closes_after_it_opens check (due_on <= closes_on),
  constraint only_an_answer_says_where check ((lives_in is not null) = (status = 'answered'))
);
create index on app_public.exit_follow_ups (provider_id, due_on);
create index on app_public.exit_follow_ups (due_on) where status in ('scheduled', 'open');
create index on app_public.exit_follow_ups (guest_task_id, provider_id);
create index on app_public.exit_follow_ups (staff_task_id, provider_id);
alter table app_public.exit_follow_ups enable row level security;
