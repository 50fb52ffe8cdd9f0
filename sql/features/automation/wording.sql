create function app_private.automation_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('reminder', 'A step is waiting for you: {{task}}', 'Tienes un paso pendiente: {{task}}',
   'Hello {{name}}, “{{task}}” is there when you are ready. Your work so far is kept. '
   'If something is in the way, tell us and we will help.',
   'Hola, {{name}}. Puedes continuar con «{{task}}» cuando quieras. Lo que ya hiciste está guardado. '
   'Si algo te lo impide, avísanos y te ayudaremos.'),
  ('staff_inactivity', 'Someone may need a hand', 'Alguien podría necesitar ayuda',
   '{{person}} has not worked on “{{task}}” for a while. You may want to get in touch.',
   '{{person}} lleva un tiempo sin avanzar en «{{task}}». Quizá convenga que te pongas en contacto.'),
  ('staff_reminder', 'A task is still waiting for you: {{task}}', 'Sigues teniendo una tarea pendiente: {{task}}',
   '“{{task}}” for {{person}} is still waiting for staff.',
   '«{{task}}» de {{person}} sigue a la espera del personal.'),
  ('check_expiring', 'A check will soon expire', 'Una verificación vence pronto',
   '“{{task}}” for {{person}} is valid until {{expiresOn}}, and needs renewing.',
   '«{{task}}» de {{person}} es válida hasta el {{expiresOn}} y hay que renovarla.');
$$;
