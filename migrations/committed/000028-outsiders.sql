--! Previous: sha1:14db97e523557b952fcf855a695863fb1dea118b
--! Hash: sha1:ad8bca593393e12437e48a481b0f848a10ea1937

create type app_public.respondent as enum ('participant', 'staff', 'outsider');

alter table app_public.tasks
  add column respondent app_public.respondent not null default 'participant',
  add column shared boolean not null default true;

-- A response keeps the terms on which it was written, whatever a later workflow says.
alter table app_public.form_responses
  add column respondent app_public.respondent not null default 'participant',
  add column shared boolean not null default true,
  add column author_id uuid,
  add column outsider_name text,
  add column outsider_language text,
  add foreign key (author_id, provider_id) references app_public.people (id, provider_id),
  add constraint own_is_shared check (shared or respondent <> 'participant');
create index on app_public.form_responses (author_id, provider_id);
drop index app_public.one_draft_per_task;
create unique index one_draft_per_task on app_public.form_responses (task_id)
where status = 'draft' and respondent <> 'outsider';

alter table app_public.files add column withheld boolean not null default false;

alter type app_public.signing_method add value 'link';
alter table app_public.signatures
  drop constraint assisted_has_a_witness,
  add constraint assisted_has_a_witness check ((method in ('in_person', 'paper')) = (witness_id is not null));
