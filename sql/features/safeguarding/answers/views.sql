-- The default forms of release 0.1.0 ask these questions and have no `alerts` key. The Spanish is model-written.
create view app_private.built_in_form_alerts (only_in_check_ins, alert) with (security_invoker) as values
  (true, '{"ref": "unsafe", "if": {"field": "feels_safe", "op": "eq", "value": false}, "holdsHome": true,
    "title": {"en": "Does not feel safe in the home", "es": "No se siente a salvo en el hogar"}}'::jsonb),
  (true, '{"ref": "call", "if": {"field": "wants_call", "op": "eq", "value": true}, "severity": "important",
    "title": {"en": "Asks for a call", "es": "Pide una llamada"}}'),
  (false, '{"ref": "needs_a_place", "if": {"field": "housing_urgency", "op": "eq", "value": "now"},
    "title": {"en": "Needs a place right away", "es": "Necesita un lugar de inmediato"}}');
