--! Previous: sha1:c820ee31c1cdcb709be3aa4b904a896c32b4a32f
--! Hash: sha1:1adcba15be58ee52868c20a95ccea71d6d2baee3

alter type app_public.task_kind add value 'approval';

create type app_public.approval_decision as enum ('approve', 'send_back', 'decline');
create type app_public.approval_block as enum ('not_open', 'recorded_checks', 'open_alert', 'not_entrusted', 'unfit');
create type app_public.vetting_act as enum ('recorded_check', 'waived', 'filled_in');
create type app_public.vetting_part as (staff_name text, act app_public.vetting_act, task_title text);

alter table app_public.providers add column requires_second_approver boolean not null default true;
