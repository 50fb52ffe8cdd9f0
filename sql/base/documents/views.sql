-- The words that documents add to a provider's own. The Spanish is model-written.
create view app_private.document_texts (key, texts) with (security_invoker) as values
  ('yes', '{"en": "Yes", "es": "Sí"}'::jsonb),
  ('no', '{"en": "No", "es": "No"}'),
  ('agreed', '{"en": "Agreed", "es": "Aceptado"}'),
  ('not_agreed', '{"en": "Not agreed", "es": "No aceptado"}'),
  ('unanswered', '{"en": "Not answered", "es": "Sin respuesta"}'),
  ('row', '{"en": "Entry", "es": "Entrada"}'),
  ('submitted_by', '{"en": "Submitted by", "es": "Enviado por"}'),
  ('submitted_at', '{"en": "Submitted on", "es": "Fecha de envío"}'),
  ('version', '{"en": "Form version", "es": "Versión"}'),
  ('reference', '{"en": "Reference", "es": "Referencia"}'),
  ('signed_at', '{"en": "Signed on", "es": "Fecha de firma"}'),
  ('hash', '{"en": "Signature hash", "es": "Huella de la firma"}'),
  ('guest', '{"en": "Guest", "es": "Huésped"}'),
  ('host', '{"en": "Host", "es": "Anfitrión(a)"}'),
  ('staff', '{"en": "Coordinator", "es": "Coordinador(a)"}'),
  ('starts_on', '{"en": "First day", "es": "Primer día"}'),
  ('planned_end_on', '{"en": "Planned last day", "es": "Último día previsto"}'),
  ('additions', '{"en": "We have also agreed", "es": "También acordamos"}'),
  ('page', '{"en": "Page {page} of {pages}", "es": "Página {page} de {pages}"}'),
  ('undrawable', '{"en": "Characters that this document cannot draw are given by their Unicode number, '
    'in red and in square brackets.",
    "es": "Los caracteres que este documento no puede mostrar se indican con su número Unicode, '
    'en rojo y entre corchetes."}');
