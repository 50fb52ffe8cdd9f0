-- What a field can be bound to. A choice needs at least one of the `known` values, and its others mean none of them.
create view app_private.binding_targets (target, type, multiple, known, identifies) with (security_invoker) as values
  ('preferredName', 'short_text', false, null::text[], true),
  ('pronouns', 'short_text', false, null, true),
  ('birthDate', 'date', false, null, true),
  ('phone', 'phone', false, null, true),
  ('urgency', 'choice', false, enum_range(null::app_public.urgency)::text[], false),
  ('channels', 'choice', true, enum_range(null::app_public.contact_channel)::text[], false),
  ('preferredChannel', 'choice', false, enum_range(null::app_public.contact_channel)::text[], false),
  ('shares', 'choice', true, enum_range(null::app_public.contact_detail)::text[], false);
