create view app_private.field_types
  (type, compares_as, column_type, identifies, secret, reportable, given_by, options) with (security_invoker) as values
  ('short_text', 'text', 'text', false, false, true, 'anyone',
    '{"minLength": "integer", "maxLength": "integer", "pattern": "string"}'::jsonb),
  ('long_text', 'text', 'text', false, false, true, 'anyone',
    '{"minLength": "integer", "maxLength": "integer", "pattern": "string"}'),
  ('number', 'number', 'numeric', false, false, true, 'anyone',
    '{"min": "number", "max": "number", "integer": "boolean"}'),
  ('money', 'number', 'numeric', false, false, true, 'anyone',
    '{"min": "number", "max": "number", "integer": "boolean"}'),
  ('scale', 'number', 'numeric', false, false, true, 'anyone',
    '{"min": "number", "max": "number", "integer": "boolean", "labels": "object"}'),
  ('date', 'date', 'date', false, false, true, 'anyone',
    '{"min": "string", "max": "string", "minAge": "integer", "maxAge": "integer"}'),
  ('time', 'time', 'time', false, false, true, 'anyone', '{"min": "string", "max": "string"}'),
  ('email', 'text', 'text', true, false, true, 'anyone', '{}'),
  ('phone', 'text', 'text', true, false, true, 'anyone', '{}'),
  ('url', 'text', 'text', false, false, true, 'anyone', '{}'),
  ('ssn', 'text', 'text', true, true, false, 'anyone', '{}'),
  ('yes_no', 'boolean', 'boolean', false, false, true, 'anyone', '{}'),
  ('consent', 'boolean', 'boolean', false, false, true, 'person', '{}'),
  ('choice', 'choice', 'text', false, false, true, 'anyone',
    '{"choices": "array", "multiple": "boolean", "allowOther": "boolean", "min": "integer", "max": "integer",
      "order": "string", "list": "string", "narrowBy": "array", "grid": "string"}'),
  ('address', 'presence', 'jsonb', true, false, true, 'anyone', '{}'),
  ('file', 'items', 'uuid[]', true, false, false, 'person', '{"accept": "array", "max": "integer"}'),
  ('signature', 'presence', 'jsonb', true, false, false, 'person', '{}'),
  ('repeat', 'items', 'integer', false, false, false, 'anyone',
    '{"fields": "array!", "min": "integer", "max": "integer", "itemTitle": "text"}'),
  ('calculated', null, null, false, false, true, 'nobody',
    '{"calculate": "any!", "as": "string!", "display": "boolean"}'),
  ('statement', 'nothing', null, false, false, true, 'nobody', '{}');

comment on view app_private.field_types is
  'The facts of each field type. A calculated field takes compares_as and column_type from its answer_type.';
comment on column app_private.field_types.compares_as is 'Which operators of a condition apply to it.';
comment on column app_private.field_types.column_type is 'Its type in a flat view.';
comment on column app_private.field_types.identifies is
  'Whether it tells who someone is. If so, blind reviewers do not see it and it cannot be shareable.';
comment on column app_private.field_types.secret is
  'Whether a rule or alert that reads it is restricted, and it prefills only its own type.';
comment on column app_private.field_types.reportable is 'Whether it may be marked reportOnly.';
comment on column app_private.field_types.given_by is
  'Who can answer: anyone (so staff may import it), only the person, or nobody.';
comment on column app_private.field_types.options is 'Its own keys in a definition, as shape_faults takes them.';
