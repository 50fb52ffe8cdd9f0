create function app_private.caseload_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('note_follow_up_assigned', 'You have a follow-up to do', 'Tienes una acción pendiente',
   'A colleague has asked you to follow up on a note. It is on your page Today.',
   'Alguien del equipo te pidió que te encargues de una acción tras una nota. Está en tu página Hoy.'),
  ('new_coordinator', 'You have a new coordinator', 'Una nueva persona coordina tu caso',
   'Hello {{name}}, {{person}} is now your coordinator. Sign in to see how to reach them.',
   'Hola, {{name}}. Ahora {{person}} coordina tu caso. Inicia sesión para ver cómo comunicarte.'),
  ('case_assigned', 'You have a new case', 'Tienes un caso nuevo',
   'You are now the coordinator of {{person}}.',
   'Ahora coordinas el caso de {{person}}.'),
  ('cases_assigned', 'You have new cases', 'Tienes casos nuevos',
   'Several people were assigned to you. They are in your caseload.',
   'Se te asignaron varias personas. Están en tu lista de casos.'),
  ('needs_coordinator', 'Someone new needs a coordinator', 'Una persona nueva necesita coordinación',
   '{{person}} has joined and has no coordinator yet.',
   '{{person}} se unió y aún no tiene quien coordine su caso.');
$$;
