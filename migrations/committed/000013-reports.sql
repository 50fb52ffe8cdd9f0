--! Previous: sha1:1245a4b0d4db118954a927eb3f70e36883b4159c
--! Hash: sha1:7903cd73f0c2e62d400c96d44f6a988e43f064c7

create type app_public.case_status as enum (
  'not_joined', 'active', 'paused', 'staying', 'completed', 'declined', 'withdrawn', 'deactivated');
create type app_public.case_tab as enum ('staff_turn', 'their_turn', 'matching', 'staying', 'not_joined', 'paused', 'closed');
create type app_public.tab_count as (tab app_public.case_tab, count integer);

-- One row for each guest and host, derived from their record, enrollments and history, so that the
-- caseload is sorted and paged from an index. `id` is the person's.
create table app_public.cases (
  id uuid primary key,
  provider_id uuid not null,
  person_id uuid not null,
  name text not null,
  role app_public.role not null,
  coordinator_id uuid,
  status app_public.case_status not null,
  tab app_public.case_tab not null,
  stage text,
  task_id uuid,
  waiting_on app_public.party,
  last_activity_at timestamptz not null,
  texts jsonb not null,
  search_text text not null,
  foreign key (person_id, provider_id) references app_public.people (id, provider_id) on delete cascade,
  foreign key (coordinator_id, provider_id) references app_public.people (id, provider_id),
  foreign key (task_id, provider_id) references app_public.tasks (id, provider_id) on delete cascade,
  constraint is_its_person check (id = person_id)
)
-- A caseload is counted from an index alone, as long as vacuum keeps up.
with (autovacuum_vacuum_scale_factor = 0.01);
create unique index on app_public.cases (person_id, provider_id);
create index on app_public.cases (coordinator_id, provider_id);
create index on app_public.cases (task_id, provider_id);
create index on app_public.cases (provider_id, last_activity_at, id) include (person_id);
create index on app_public.cases (provider_id, name, id);
create index on app_public.cases (provider_id, tab, status, waiting_on, role, stage);
alter table app_public.cases enable row level security;

create type app_public.report_period as enum ('day', 'week', 'month', 'year');
create type app_public.report_range as (since date, until date, group_by app_public.report_period, time_zone text);
create type app_public.period_key as (name text, starts_on date);
create type app_public.duration as (seconds double precision, iso text);

create type app_public.funnel_row as (
  period app_public.period_key, role app_public.role, stage text, title text, reached integer, completed integer);
create type app_public.task_time_row as (
  period app_public.period_key, role app_public.role, task text, title text, completed integer,
  median app_public.duration, p90 app_public.duration);
create type app_public.caseload_row as (
  coordinator_id uuid, coordinator_name text, guests integer, hosts integer, staff_turn integer);
create type app_public.match_row as (period app_public.period_key, made integer, pending integer, cancelled integer, became_stays integer);
create type app_public.nights_row as (period app_public.period_key, nights integer, stays integer);
create type app_public.exit_row as (period app_public.period_key, destination app_public.exit_destination, exits integer);
create type app_public.equity_row as (
  period app_public.period_key, value text, label text, suppressed boolean, decided integer, approved integer,
  approval_rate double precision, median_wait app_public.duration);
