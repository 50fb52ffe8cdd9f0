--! Previous: sha1:79923591a2ac12206d9e3093ea220c5aa60d8ea2
--! Hash: sha1:7d58d26555e0819b97c093539fa4de37799f3f20

alter type app_public.task_kind add value 'approval';

create type app_public.approval_decision as enum ('approve', 'send_back', 'decline');
create type app_public.approval_block as enum ('not_open', 'recorded_checks', 'open_alert', 'not_entrusted', 'unfit');
create type app_public.vetting_act as enum ('recorded_check', 'waived', 'filled_in');
create type app_public.vetting_part as (staff_name text, act app_public.vetting_act, task_title text);

alter table app_public.providers add column requires_second_approver boolean not null default true;
