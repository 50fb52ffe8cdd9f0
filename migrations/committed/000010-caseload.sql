--! Previous: sha1:5291e70d061115207244195936486a4d41ba805a
--! Hash: sha1:8426ce42eebce6ab1f8cf5ddce79235ff0d428da

create type app_public.enrollment_move as (
  enrollment_id uuid,
  person_id uuid,
  from_version integer,
  kept_tasks text[],
  added_tasks text[],
  removed_tasks text[],
  next_task text
);

create type app_public.staff_action as enum (
  'complete_task', 'waive_task', 'reopen_task', 'clone_form', 'record_check',
  'book_slot', 'cancel_booking', 'record_attended', 'record_missed',
  'pause_enrollment', 'resume_enrollment', 'decline_enrollment', 'withdraw_enrollment',
  'claim_host', 'assign_coordinator', 'resend_invitation', 'revoke_invitation', 'enroll_person', 'propose_match',
  'restart_matching', 'deactivate_person', 'reactivate_person', 'download_person_data', 'erase_person',
  'edit_note', 'retract_note',
  'decide_review', 'send_back', 'take_review', 'assign_review', 'unassign_review'
);

create table app_public.notes (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  author_id uuid,
  text text,
  created_at timestamptz not null default clock_timestamp(),
  updated_at timestamptz not null default clock_timestamp(),
  unique (provider_id, id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (author_id, provider_id) references app_public.people (id, provider_id)
);
create index on app_public.notes (person_id, provider_id, created_at);
create index on app_public.notes (author_id, provider_id);

create table app_public.note_revisions (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  note_id uuid not null,
  editor_id uuid not null,
  text text not null,
  created_at timestamptz not null default clock_timestamp(),
  foreign key (note_id, provider_id) references app_public.notes (id, provider_id) on delete cascade,
  foreign key (editor_id, provider_id) references app_public.people (id, provider_id)
);
create index on app_public.note_revisions (note_id, provider_id);
create index on app_public.note_revisions (editor_id, provider_id);

alter table app_public.notes enable row level security;
alter table app_public.note_revisions enable row level security;
