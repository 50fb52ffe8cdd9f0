create function app_private.reviews_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('review_needed', 'A form is ready for review: {{task}}', 'Hay un formulario por revisar: {{task}}',
   '{{person}} has submitted “{{task}}”. It is ready for review.',
   '{{person}} envió «{{task}}». Ya se puede revisar.'),
  ('reviewer_needed', 'A form needs a reviewer: {{task}}', 'Un formulario necesita quien lo revise: {{task}}',
   '{{person}} has submitted “{{task}}”. Someone must be assigned to review it.',
   '{{person}} envió «{{task}}». Hay que asignar a alguien para revisarlo.');
$$;
