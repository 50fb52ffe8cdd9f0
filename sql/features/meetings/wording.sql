create function app_private.meetings_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('slots_offered', 'Choose a time', 'Elige un horario',
   'Hello {{name}}, you can now choose a time for “{{task}}”.',
   'Hola, {{name}}. Ya puedes elegir un horario para «{{task}}».'),
  ('meeting_booked', 'Your time is booked', 'Tu cita está reservada',
   E'Hello {{name}}, “{{task}}” is booked for {{when}}.\n\n{{where}}',
   E'Hola, {{name}}. Tu cita para «{{task}}» es el {{when}}.\n\n{{where}}'),
  ('meeting_moved', 'Your time has changed', 'Tu cita cambió',
   E'Hello {{name}}, “{{task}}” has moved to {{when}}.\n\n{{where}}',
   E'Hola, {{name}}. Tu cita para «{{task}}» cambió al {{when}}.\n\n{{where}}'),
  ('meeting_cancelled', 'Your time is cancelled', 'Tu cita se canceló',
   'Hello {{name}}, “{{task}}” on {{when}} is cancelled. Sign in to see what comes next.',
   'Hola, {{name}}. Se canceló tu cita para «{{task}}» del {{when}}. Inicia sesión para ver qué sigue.'),
  ('meeting_missed', 'We missed you', 'No pudimos vernos',
   'Hello {{name}}, we missed you at “{{task}}” on {{when}}. That is all right: sign in to find another time.',
   'Hola, {{name}}. No pudimos vernos en «{{task}}» el {{when}}. No te preocupes: '
   'inicia sesión para buscar otro horario.'),
  ('staff_meeting_booked', 'A time is booked with you', 'Tienes una cita nueva',
   E'{{person}} is booked for “{{task}}” on {{when}}.\n\n{{where}}',
   E'{{person}} tiene cita para «{{task}}» el {{when}}.\n\n{{where}}'),
  ('staff_meeting_cancelled', 'A booking is cancelled', 'Una cita se canceló',
   '“{{task}}” with {{person}} on {{when}} is cancelled.',
   'Se canceló la cita de {{person}} para «{{task}}» del {{when}}.');
$$;
