create function app_private.notifications_wording() returns setof app_private.wording
language sql immutable as $$ values
  -- Texted in place of any mail. Others may read the phone, so it says nothing of what the message is.
  ('new_message', 'You have a new message', 'Tienes un mensaje nuevo',
   'You have a new message.',
   'Tienes un mensaje nuevo.'),
  ('how_to_stop_texts', 'How to stop texts', 'Cómo dejar de recibir mensajes',
   'Reply STOP to end these texts.',
   'Responde STOP para no recibir más mensajes.'),
  -- The code, and the list of subjects, are added after these two.
  ('phone_code', 'Your code', 'Tu código',
   'Do not share this code. It works for 10 minutes:',
   'No compartas este código. Sirve durante 10 minutos:'),
  ('digest', 'Your daily digest', 'Tu resumen diario',
   'Hello {{name}}, these notices are waiting for you.',
   'Hola, {{name}}. Tienes estos avisos pendientes.'),
  ('reach_changed', 'How we contact you has changed', 'Cambió la forma de contactarte',
   'Hello {{name}}, staff changed how we may contact you. Please check on your account page that it is safe for you.',
   'Hola, {{name}}. El personal cambió la forma de contactarte. Revisa en tu cuenta que sea segura para ti.'),
  ('your_turn', 'Your next step is ready: {{task}}', 'Tu siguiente paso está listo: {{task}}',
   'Hello {{name}}, your next step is “{{task}}”.',
   'Hola, {{name}}. Tu siguiente paso es «{{task}}».'),
  ('form_receipt', 'We received your form: {{task}}', 'Recibimos tu formulario: {{task}}',
   'Hello {{name}}, we received “{{task}}”. Sign in to download your copy as a PDF.',
   'Hola, {{name}}. Recibimos «{{task}}». Inicia sesión para descargar tu copia en PDF.'),
  ('more_information_needed', 'We need a little more from you: {{task}}',
   'Necesitamos un poco más de información: {{task}}',
   'Hello {{name}}, we need more information for “{{task}}”. Sign in to see what is needed. Your work so far is kept.',
   'Hola, {{name}}. Necesitamos más información para «{{task}}». Inicia sesión para ver qué falta. '
   'Lo que ya hiciste está guardado.'),
  ('task_completed', 'A step is complete: {{task}}', 'Se completó un paso: {{task}}',
   'Hello {{name}}, “{{task}}” is complete. We will tell you when there is more for you to do.',
   'Hola, {{name}}. Se completó «{{task}}». Te avisaremos cuando tengas algo más que hacer.'),
  ('task_waived', 'You can skip a step: {{task}}', 'Puedes omitir un paso: {{task}}',
   'Hello {{name}}, you do not need to do “{{task}}”.',
   'Hola, {{name}}. No necesitas hacer «{{task}}».'),
  ('enrollment_paused', 'Your steps are paused', 'Tus pasos están en pausa',
   'Hello {{name}}, your steps are paused for now. Your work is kept. Your coordinator can tell you more.',
   'Hola, {{name}}. Tus pasos están en pausa por ahora. Lo que ya hiciste está guardado. '
   'Quien coordina tu caso puede darte más información.'),
  ('enrollment_declined', 'An update from {{provider}}', 'Novedades de {{provider}}',
   'Hello {{name}}, we are sorry that we cannot go on with your application. '
   'Your coordinator can talk with you about it, and about other options.',
   'Hola, {{name}}. Lamentamos no poder continuar con tu solicitud. '
   'Quien coordina tu caso puede hablar contigo sobre esto y sobre otras opciones.'),
  ('enrollment_withdrawn', 'You have withdrawn', 'Se registró tu retiro',
   'Hello {{name}}, you have withdrawn from the programme. '
   'If that is a mistake, or you would like to come back, contact {{provider}}.',
   'Hola, {{name}}. Se registró tu retiro del programa. Si es un error o quieres volver, comunícate con {{provider}}.'),
  ('enrollment_completed', 'All your steps are complete', 'Completaste todos tus pasos',
   'Hello {{name}}, you have completed every step. Thank you.',
   'Hola, {{name}}. Completaste todos los pasos. Gracias.'),
  ('staff_turn', 'A task is waiting for you: {{task}}', 'Tienes una tarea pendiente: {{task}}',
   '“{{task}}” for {{person}} is waiting for staff.',
   '«{{task}}» de {{person}} está a la espera del personal.'),
  ('person_withdrew', 'Someone has withdrawn', 'Una persona se retiró',
   '{{person}} has withdrawn from the programme.',
   '{{person}} se retiró del programa.');
$$;
