--! Previous: sha1:9fa6497615be97fe53a024205ed19cec499136fe
--! Hash: sha1:a6d0f84c3f30dbb49b00e1bfb85ea2e750555e66

-- The submission that a check's result rests on.
alter table app_public.check_records
  add column response_id uuid,
  add foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id)
    on delete set null (response_id);
create index on app_public.check_records (response_id, provider_id);

alter type app_public.alert_kind add value 'incident';
alter type app_public.enrollment_purpose add value 'incident';
alter type app_public.safety_record_kind add value 'incident' after 'safety_pause';
alter type app_public.overdue_kind add value 'follow_up';
alter type app_public.overdue_item add attribute follow_up_id uuid;

alter table app_public.providers add column incident_form_code text;
alter table app_public.alerts add constraint alerts_by_provider unique (provider_id, id);

-- With a match, the person is its guest, so the incident goes when they are erased, as their concerns do.
create table app_public.incidents (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  match_id uuid,
  recorder_id uuid not null,
  summary text not null,
  occurred_on date not null,
  is_serious boolean not null,
  alert_id uuid,
  report_task_id uuid,
  created_at timestamptz not null default clock_timestamp(),
  unique (provider_id, id),
  unique (alert_id, provider_id),
  unique (report_task_id, provider_id),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  foreign key (recorder_id, provider_id) references app_public.people (id, provider_id),
  foreign key (alert_id, provider_id) references app_public.alerts (id, provider_id) on delete set null (alert_id),
  foreign key (report_task_id, provider_id) references app_public.tasks (id, provider_id)
    on delete set null (report_task_id)
);
create index on app_public.incidents (provider_id, created_at);
create index on app_public.incidents (person_id, provider_id);
create index on app_public.incidents (match_id, provider_id);
create index on app_public.incidents (recorder_id, provider_id);
alter table app_public.incidents enable row level security;

create table app_public.follow_ups (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  incident_id uuid not null,
  -- Null for the one that asks for the incident's report.
  text text,
  due_on date not null,
  owner_id uuid not null,
  created_at timestamptz not null default clock_timestamp(),
  done_at timestamptz,
  doer_id uuid,
  outcome text,
  unique (provider_id, id),
  foreign key (incident_id, provider_id) references app_public.incidents (id, provider_id) on delete cascade,
  foreign key (owner_id, provider_id) references app_public.people (id, provider_id),
  foreign key (doer_id, provider_id) references app_public.people (id, provider_id),
  constraint someone_does_it check ((done_at is null) = (doer_id is null))
);
create index on app_public.follow_ups (provider_id, created_at);
create index on app_public.follow_ups (incident_id, provider_id);
create index on app_public.follow_ups (owner_id, provider_id);
create index on app_public.follow_ups (doer_id, provider_id);
alter table app_public.follow_ups enable row level security;
