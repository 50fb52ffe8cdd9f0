--! Previous: sha1:9f4656c9ed4fd35e15f64b3399a54193caf92020
--! Hash: sha1:5daca772a9af97aa5e2a2d4c361b8434e83ce2ab

alter type app_private.form_evaluation add attribute locked_sections text[];
alter type app_public.form_preview add attribute locked_sections text[];
alter table app_public.form_responses add column locked_sections text[] not null default '{}';

update app_public.form_responses r set locked_sections = array(
  select p.ref from unnest(r.progress) with ordinality p
  where p.ordinality > (select min(e.ordinality) from unnest(r.progress) with ordinality e where not e.complete))
from app_public.forms f
where f.id = r.form_id and r.status = 'draft' and f.definition @> '{"linear": true}';

-- A compiled condition: a SQL/JSON path if it only compares answers with constants, and otherwise a formula.
create type app_private.condition as (
  path jsonpath,
  formula jsonb,
  dated boolean -- whether it reads today's date
);

-- Plans are compiled again whenever sql/ is applied.
alter type app_private.form_gate
  drop attribute closes_if,
  add attribute closes_if app_private.condition,
  add attribute action text, -- calculate, narrowBy or rows; null for a gate that hides
  add attribute ref text, -- the field or cell that it settles
  add attribute formula jsonb,
  add attribute repeat text; -- for rows, the cell's repeat

alter type app_private.form_slot
  drop attribute condition,
  drop attribute editable_if,
  add attribute condition app_private.condition,
  add attribute editable_if app_private.condition;

alter type app_private.form_plan
  add attribute calculated jsonb, -- ref → null for a calculated field, or the calculated cells of a repeat
  add attribute repeats_read text[], -- the repeats whose rows are read from outside
  add attribute messages jsonb, -- ref → the field's own messages
  add attribute dated boolean;

alter type app_private.form_state add attribute result jsonb; -- a calculated value, or the choices on offer
alter type app_private.form_evaluation add attribute answers jsonb, add attribute offered_choices jsonb;
alter type app_public.form_preview add attribute offered_choices jsonb, add attribute quoted_texts jsonb;

alter table app_public.forms add column as_written jsonb;

alter table app_public.form_responses
  add column offered_choices jsonb not null default '{}',
  add column evaluated_on date;
create index on app_public.form_responses (evaluated_on) where evaluated_on is not null;

alter table app_private.action_rules alter column condition type app_private.condition
  using case when condition is not null then (condition, null, false)::app_private.condition end;
alter table app_private.form_alerts alter column condition type app_private.condition
  using (condition, null, false)::app_private.condition;
-- These too are compiled again whenever sql/ is applied.
alter table app_private.match_rules
  alter column guest_conditions type app_private.condition[] using '{}',
  alter column host_conditions type app_private.condition[] using '{}';

-- The day for which its bits were worked out, if a rule reads the date.
alter table app_private.match_profiles add column evaluated_on date;
create index on app_private.match_profiles (provider_id, evaluated_on) where evaluated_on is not null;

alter type app_public.import_report add attribute layout jsonb;

-- A column of a sheet, as an import understands it.
create type app_private.import_column as (
  index integer,
  letter text,
  header text,
  -- Its header is merged with the one on its left.
  continues boolean,
  -- The caller said what it holds.
  is_chosen boolean,
  detail text,
  -- Its header only hints at the detail.
  is_hint boolean,
  -- [{role, form, target}]
  questions jsonb,
  -- Why, if it is left out. Empty where that goes without saying.
  left_out text
);
