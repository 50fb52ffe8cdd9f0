--! Previous: sha1:96fd98e45894149ae287f8e6321c99f86cb19baa
--! Hash: sha1:ed4d41e1fc91b3a1ae8da70c4efb08865d40697f

create type app_public.rule_effect as (ref text, pairs integer, guests_without_host integer, list_gap jsonb);
create type app_public.rules_effect as (
  guests integer, hosts integer, guests_without_host integer, rules app_public.rule_effect[]
);

create type app_public.list_question as (
  form text, ref text, form_title text, title text, choices jsonb, published_choices jsonb
);
create type app_public.shared_list as (questions app_public.list_question[], revision text);
create type app_public.choice_count as (guests integer, hosts integer);
