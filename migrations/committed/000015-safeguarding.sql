--! Previous: sha1:883c83005cbfbba27afb3b0f883ad5895e81596e
--! Hash: sha1:5f298b92ddbb696ea2a4a34a933f35b1db134080

create type app_public.alert_severity as enum ('urgent', 'important', 'routine');

-- A form's alerts and the built-in ones that fit it. Made again whenever sql/ is applied.
create table app_private.form_alerts (
  form_id uuid not null,
  provider_id uuid not null,
  ref text not null,
  condition jsonpath not null,
  reads text[] not null,
  severity app_public.alert_severity not null,
  title jsonb not null,
  holds_home boolean not null,
  only_in_check_ins boolean not null,
  primary key (form_id, provider_id, ref),
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id) on delete cascade
);
alter table app_private.form_alerts enable row level security;

create type app_public.unfit_reason as enum (
  'failed_check', 'safety_pause', 'open_concern', 'declined', 'deactivated',
  'expired_check', 'missing_check', 'waived_check', 'waived_application', 'not_approved');
create type app_public.unfitness as (reason app_public.unfit_reason, task_id uuid);

-- Null for a guest. Kept so that offering thousands of homes reads one row for each.
alter table app_private.match_profiles add column unfit_reasons app_public.unfit_reason[];

insert into app_private.enrollment_transitions values ('enrollment_declined', 'completed', 'declined');

alter type app_public.staff_action add value 'acknowledge_alert';
alter type app_public.staff_action add value 'resolve_alert';
alter type app_public.staff_action add value 'grant_exception';
alter type app_public.staff_action add value 'pause_for_safety';
alter type app_public.staff_action add value 'lift_safety_pause';
alter type app_public.staff_action add value 'set_legal_hold';
alter type app_public.staff_action add value 'edit_safety_record';

alter table app_public.concerns alter match_id drop not null, add unique (provider_id, id);

create type app_public.alert_kind as enum (
  'concern', 'answer', 'safety_exit', 'safety_pause', 'host_unfit',
  'check_in_missed', 'stay_overdue', 'stay_not_started', 'guest_locked_out', 'unsafe_reset', 'rule');

create table app_public.alerts (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  kind app_public.alert_kind not null,
  severity app_public.alert_severity not null,
  person_id uuid not null,
  counterpart_id uuid,
  match_id uuid,
  concern_id uuid,
  task_id uuid,
  response_id uuid,
  texts jsonb not null,
  restricted boolean not null,
  holds_home boolean not null,
  -- Names what raised it, so that one cause gives one alert until it has cleared.
  cause text not null,
  cleared_at timestamptz,
  created_at timestamptz not null default clock_timestamp(),
  announced_at timestamptz,
  acknowledged_at timestamptz,
  acknowledger_id uuid,
  resolved_at timestamptz,
  resolver_id uuid,
  resolution text,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (counterpart_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (match_id, provider_id) references app_public.matches (id, provider_id) on delete cascade,
  foreign key (concern_id, provider_id) references app_public.concerns (id, provider_id) on delete cascade,
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  foreign key (response_id, provider_id) references app_public.form_responses (id, provider_id) on delete cascade,
  foreign key (acknowledger_id, provider_id) references app_public.people (id, provider_id),
  foreign key (resolver_id, provider_id) references app_public.people (id, provider_id),
  constraint a_person_resolves_with_a_note check (resolver_id is null or num_nulls(resolved_at, resolution) = 0),
  constraint holds_the_counterparts_home check (counterpart_id is not null or not holds_home)
);
create unique index one_alert_per_cause on app_public.alerts (provider_id, cause) where cleared_at is null;
create index on app_public.alerts (provider_id, resolved_at, severity, kind, acknowledged_at, created_at);
create index on app_public.alerts (person_id, provider_id);
create index on app_public.alerts (counterpart_id, provider_id);
create index on app_public.alerts (match_id, provider_id);
create index on app_public.alerts (concern_id, provider_id);
create index on app_public.alerts (task_id, provider_id);
create index on app_public.alerts (response_id, provider_id);
create index on app_public.alerts (acknowledger_id, provider_id);
create index on app_public.alerts (resolver_id, provider_id);

create type app_public.safety_record_kind as enum (
  'guest_concern', 'host_concern', 'unsafe_answer', 'safety_exit', 'safety_pause',
  'failure_overturned', 'waiver_accepted', 'pause_lifted');

-- `source_id` is the concern, alert, stay, check record or waiver's event. It has no key, as this row may outlast it.
create table app_public.safety_records (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  guest_id uuid,
  kind app_public.safety_record_kind not null,
  source_id uuid unique,
  task_id uuid,
  actor_id uuid,
  text text,
  resolution text,
  restricted boolean not null default false,
  created_at timestamptz not null default clock_timestamp(),
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (guest_id, provider_id) references app_public.people (id, provider_id) on delete set null (guest_id),
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete set null (task_id),
  foreign key (actor_id, provider_id) references app_public.people (id, provider_id)
);
create index on app_public.safety_records (person_id, provider_id);
create index on app_public.safety_records (guest_id, provider_id);
create index on app_public.safety_records (task_id, provider_id);
create index on app_public.safety_records (actor_id, provider_id);

create type app_public.erasure_obstacle as enum ('legal_hold', 'open_concern', 'open_alert', 'stay');

create table app_public.legal_holds (
  id uuid primary key default gen_random_uuid(),
  provider_id uuid not null,
  person_id uuid not null,
  actor_id uuid not null,
  reason text not null,
  created_at timestamptz not null default clock_timestamp(),
  released_at timestamptz,
  releaser_id uuid,
  release_reason text,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (actor_id, provider_id) references app_public.people (id, provider_id),
  foreign key (releaser_id, provider_id) references app_public.people (id, provider_id),
  constraint released_is_whole check (num_nulls(released_at, releaser_id, release_reason) in (0, 3))
);
create unique index one_hold_in_force on app_public.legal_holds (person_id) where released_at is null;
create index on app_public.legal_holds (person_id, provider_id);
create index on app_public.legal_holds (actor_id, provider_id);
create index on app_public.legal_holds (releaser_id, provider_id);

create type app_public.overdue_kind as enum (
  'attendance', 'staff_task', 'check_expiring', 'no_coordinator', 'needs_a_place');
create type app_public.overdue_item as (kind app_public.overdue_kind, person_id uuid, task_id uuid, due_on date);

alter table app_public.alerts enable row level security;
alter table app_public.safety_records enable row level security;
alter table app_public.legal_holds enable row level security;
