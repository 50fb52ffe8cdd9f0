create view app_private.expression_functions (name, takes, takes_more, gives) with (security_invoker) as values
  ('add', '{number, number}'::text[], true, 'number'),
  ('multiply', '{number, number}', true, 'number'),
  ('subtract', '{number, number}', false, 'number'),
  ('divide', '{number, number}', false, 'number'),
  ('remainder', '{number, number}', false, 'number'),
  ('round', '{number, number}', false, 'number'),
  ('truncate', '{number}', false, 'number'),
  ('min', '{number date time, number date time}', true, null),
  ('max', '{number date time, number date time}', true, null),
  ('age', '{date}', false, 'number'),
  ('daysBetween', '{date, date}', false, 'number'),
  ('addDays', '{date, number}', false, 'date'),
  ('length', '{text}', false, 'number'),
  ('count', '{choices items}', false, 'number'),
  ('number', '{text boolean number}', false, 'number'),
  ('text', '{text number date time boolean choices}', false, 'text'),
  ('concat', '{text number date time boolean choices, text number date time boolean choices}', true, 'text'),
  ('coalesce', '{text number date time boolean, text number date time boolean}', true, null);

comment on view app_private.expression_functions is
  'The kinds that each operand of a function may have, whether the last can be repeated, and the kind of the result.
Without one, the operands agree in kind and the result has it too. A new function is a row here, a line in
apply_function, and its entry in schemas/form.schema.json.';
