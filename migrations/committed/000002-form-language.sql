--! Previous: sha1:6be5cf613952bcfe5a03bc126ffc987e447a7509
--! Hash: sha1:b06e9b37c12690efbb1c1e65f622b9d964c4f12c

-- The types of the form language. Its functions are in sql/forms/ and touch no table.

create type app_public.definition_fault as (path text, message text);

create type app_public.problem as (path text, code text, message text);

create type app_public.section_progress as (
  ref text,
  visible boolean,
  answered integer,
  total integer,
  problems integer,
  complete boolean
);

-- A "place" numbers the fields of a form in order. The end of each section has a place too, so that
-- whatever a condition or a jump hides is one range of places.

-- One reason to hide something: a visibleIf or a jump.
create type app_private.form_gate as (
  closes_if jsonpath,
  source integer, -- a jump's own place; null for a visibleIf
  hides int4multirange,
  forgets text[] -- the hidden refs that some condition reads
);

-- A field or a rule, reduced to what every save needs.
create type app_private.form_slot as (
  place integer,
  section integer,
  ref text,
  kind text, -- question, consent, statement or rule
  required boolean,
  condition jsonpath, -- when a field is required, or a rule broken
  editable_if jsonpath,
  rule_flaw jsonb
);

create type app_private.form_repeat as (
  place integer,
  ref text,
  slots app_private.form_slot[],
  gates app_private.form_gate[],
  outer_refs text[] -- what its conditions read outside the row
);

create type app_private.form_plan as (
  slots app_private.form_slot[],
  gates app_private.form_gate[],
  repeats app_private.form_repeat[],
  sections text[],
  linear boolean,
  fields jsonb -- ref → what is needed to check a value
);

-- How a slot stands, given the answers. Inside a repeat, ref is the repeat and cell the field of the row.
create type app_private.form_state as (
  place integer,
  section integer,
  ref text,
  row_index integer,
  cell text,
  path text,
  slot_number integer,
  kind text,
  visible boolean,
  required boolean,
  read_only boolean,
  answered boolean,
  flaw jsonb
);

create type app_private.form_evaluation as (
  visible_fields text[],
  read_only_fields text[],
  hidden_paths text[],
  required_paths text[],
  problems app_public.problem[],
  shown_answers jsonb,
  progress app_public.section_progress[]
);
