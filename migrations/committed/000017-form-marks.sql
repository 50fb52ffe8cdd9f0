--! Previous: -
--! Hash: sha1:0

alter table app_private.form_questions add column report_only boolean not null default false;
