--! Previous: sha1:cec8bfde9c89a3a1a11930b527ff7d8f59ea9996
--! Hash: sha1:4cc1472814c854cae273c57e124dad06af534a21

alter type app_public.task_kind add value 'approval';

create type app_public.approval_decision as enum ('approve', 'send_back', 'decline');
create type app_public.approval_block as enum ('not_open', 'recorded_checks', 'open_alert', 'not_entrusted', 'unfit');
create type app_public.vetting_act as enum ('recorded_check', 'waived', 'filled_in');
create type app_public.vetting_part as (staff_name text, act app_public.vetting_act, task_title text);

alter table app_public.providers add column requires_second_approver boolean not null default true;
