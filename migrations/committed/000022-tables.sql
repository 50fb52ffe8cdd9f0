--! Previous: sha1:a597d3eb66ae9c33a01f2dbd68251aa068f94c56
--! Hash: sha1:a38ae3e1a74bb8ac6b71afa2aa391279cfc4da08

alter table app_public.providers add column fiscal_year_start_month integer not null default 1
  constraint fiscal_year_starts_in_a_month check (fiscal_year_start_month between 1 and 12);

create type app_public.report_unit as enum ('text', 'date', 'count', 'number', 'share', 'days', 'hours', 'money');
create type app_public.report_chart as enum ('bars', 'columns', 'lines', 'none');
create type app_public.report_column as (key text, label text, unit app_public.report_unit, is_charted boolean);
create type app_public.report_table as (
  name text, title text, about text, chart app_public.report_chart, columns app_public.report_column[], rows jsonb,
  since date, until date, time_zone text);
create type app_public.report as (
  name text, title text, about text, takes_range boolean, takes_grouping boolean, options text[],
  required_options text[]);
create type app_public.report_preset as (key text, label text, since date, until date);
