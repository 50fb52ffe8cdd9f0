--! Previous: sha1:2688bb471218fcb7779f6130f0194b70e94b30c6
--! Hash: sha1:9fa6497615be97fe53a024205ed19cec499136fe

alter type app_public.task_kind add value 'approval';

create type app_public.approval_decision as enum ('approve', 'send_back', 'decline');
create type app_public.approval_block as enum ('not_open', 'recorded_checks', 'open_alert', 'not_entrusted', 'unfit');
create type app_public.vetting_act as enum ('recorded_check', 'waived', 'filled_in');
create type app_public.vetting_part as (staff_name text, act app_public.vetting_act, task_title text);

alter table app_public.providers add column requires_second_approver boolean not null default true;
