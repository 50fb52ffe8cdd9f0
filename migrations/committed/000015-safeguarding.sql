--! Previous: sha1:883c83005cbfbba27afb3b0f883ad5895e81596e
--! Hash: sha1:01d2ea9db6199474bcd41da1c89202021479ee75

create type app_public.alert_severity as enum ('urgent', 'important', 'routine');

-- A form's alerts and the built-in ones that fit it. Made again whenever sql/ is applied.
create table app_private.form_alerts (
  form_id uuid not null,
  provider_id uuid not null,
  ref text not null,
  condition jsonpath not null,
  reads text[] not null,
  severity app_public.alert_severity not null,
  title jsonb not null,
  holds_home boolean not null,
  only_in_check_ins boolean not null,
  primary key (form_id, provider_id, ref),
  foreign key (form_id, provider_id) references app_public.forms (id, provider_id) on delete cascade
);
alter table app_private.form_alerts enable row level security;
