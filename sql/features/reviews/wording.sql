create function app_private.reviews_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('review_needed', 'A form is ready for review', 'Hay un formulario por revisar',
   '{{person}} has submitted “{{task}}”. It is ready for review.',
   '{{person}} envió «{{task}}». Ya se puede revisar.'),
  ('reviewer_needed', 'A form needs a reviewer', 'Un formulario necesita quien lo revise',
   '{{person}} has submitted “{{task}}”. Someone must be assigned to review it.',
   '{{person}} envió «{{task}}». Hay que asignar a alguien para revisarlo.');
$$;
