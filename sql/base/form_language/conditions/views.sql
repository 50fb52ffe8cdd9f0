create view app_private.comparison_kinds (kind, operators) with (security_invoker) as values
  ('text', '{eq,ne,in,contains,startsWith,answered}'::text[]),
  ('number', '{eq,ne,lt,lte,gt,gte,in,answered}'),
  ('date', '{eq,ne,lt,lte,gt,gte,in,answered}'),
  ('time', '{eq,ne,lt,lte,gt,gte,in,answered}'),
  ('boolean', '{eq,ne,in,answered}'),
  ('choice', '{eq,ne,in,answered}'),
  ('choices', '{contains,in,eq,ne,answered}'),
  ('items', '{answered}'),
  ('presence', '{answered}'),
  ('nothing', '{}');

comment on view app_private.comparison_kinds is 'The operators that a condition may use on each kind of answer.';
