-- What sets the kinds of task apart. `keys` are a kind's own keys in a definition, as shape_faults reads them.
create view app_private.task_kinds (kind, first_turn, keys, default_texts) with (security_invoker) as values
  ('form'::app_public.task_kind, 'participant'::app_public.party, '{"form": "string!", "review": "array"}'::jsonb,
   '{"description": {"en": "Fill in this form. Your answers are saved as you go.",
                     "es": "Complete este formulario. Sus respuestas se guardan mientras avanza."},
     "linkText": {"en": "Open the form", "es": "Abrir el formulario"}}'::jsonb),
  ('meeting', 'staff', '{}',
   '{"description": {"en": "Meet with the programme''s staff.", "es": "Reúnase con el personal del programa."},
     "linkText": {"en": "See the meeting", "es": "Ver la reunión"}}'),
  ('training', 'staff', '{"lessons": "array"}',
   '{"description": {"en": "Take part in this training.", "es": "Participe en esta capacitación."},
     "linkText": {"en": "See the training", "es": "Ver la capacitación"}}'),
  ('check', 'staff', '{"validMonths": "integer"}',
   '{"description": {"en": "Staff take care of this step.", "es": "El personal se encarga de este paso."},
     "linkText": {"en": "See the details", "es": "Ver los detalles"}}');
