--! Previous: sha1:7e28344d4e34704c93279d9133de22656e0aa95e
--! Hash: sha1:912a169e53b121f74ee4ba183de2951db5f7c165

alter type app_public.task_kind add value 'approval';

create type app_public.approval_decision as enum ('approve', 'send_back', 'decline');
create type app_public.approval_block as enum ('not_open', 'recorded_checks', 'open_alert', 'not_entrusted', 'unfit');
create type app_public.vetting_act as enum ('recorded_check', 'waived', 'filled_in');
create type app_public.vetting_part as (staff_name text, act app_public.vetting_act, task_title text);

alter table app_public.providers add column requires_second_approver boolean not null default true;
