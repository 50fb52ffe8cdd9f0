--! Previous: sha1:41cf44b40b125733172019df6fde5e21abb1c32b
--! Hash: sha1:09d96323ef26dbaf8186d9d323ba80d3d8b69c17

create type app_public.rule_effect as (ref text, pairs integer, guests_without_host integer, list_gap jsonb);
create type app_public.rules_effect as (
  guests integer, hosts integer, guests_without_host integer, rules app_public.rule_effect[]
);

create type app_public.list_question as (
  form text, ref text, form_title text, title text, choices jsonb, published_choices jsonb
);
create type app_public.shared_list as (questions app_public.list_question[], revision text);
create type app_public.choice_count as (guests integer, hosts integer);
