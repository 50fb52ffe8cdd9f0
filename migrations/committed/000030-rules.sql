--! Previous: sha1:8f925b7f6efb8b6354f5aef3f17e12878e88040a
--! Hash: sha1:b67a5bc4dc7a2a25e26fb5dd94ce2af0e1a1e290

create type app_public.rule_effect as (ref text, pairs integer, guests_without_host integer, list_gap jsonb);
create type app_public.rules_effect as (
  guests integer, hosts integer, guests_without_host integer, rules app_public.rule_effect[]
);

create type app_public.list_question as (
  form text, ref text, form_title text, title text, choices jsonb, published_choices jsonb
);
create type app_public.shared_list as (questions app_public.list_question[], revision text);
create type app_public.choice_count as (guests integer, hosts integer);
