create function app_private.matching_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('match_proposed', 'We have a suggestion for you', 'Tenemos una sugerencia para ti',
   'Hello {{name}}, we have a host to suggest. The place is held for a short time. It is your choice: '
   'sign in to say yes or no.',
   'Hola, {{name}}. Queremos sugerirte un hogar. El lugar está reservado por poco tiempo. Tú decides: '
   'inicia sesión para aceptar o no.'),
  ('host_asked', 'A guest would like to meet you', 'Alguien quiere conocerte',
   'Hello {{name}}, a guest has chosen your home. The place is held for a short time. '
   'Sign in to read about them and answer.',
   'Hola, {{name}}. Una persona eligió tu hogar. El lugar está reservado por poco tiempo. '
   'Inicia sesión para conocer su perfil y responder.'),
  ('match_accepted', 'The host said yes', 'El hogar aceptó',
   'Hello {{name}}, the host would like to meet you. The next step is to find a time.',
   'Hola, {{name}}. El hogar quiere conocerte. El siguiente paso es elegir una fecha.'),
  ('match_cancelled', 'A match will not go ahead', 'Una opción no seguirá adelante',
   'Hello {{name}}, this match will not go ahead. That happens, and your place in the programme is the same. '
   'Sign in to see what is next.',
   'Hola, {{name}}. Esta opción no seguirá adelante. A veces pasa, y tu lugar en el programa no cambia. '
   'Inicia sesión para ver qué sigue.'),
  ('match_on_hold', 'Your match is on hold', 'Tu opción está en pausa',
   'Hello {{name}}, your match is on hold. It is nothing that you did. '
   'Please do not visit or move in until your coordinator has been in touch.',
   'Hola, {{name}}. Tu opción está en pausa, y no es por nada que hayas hecho. '
   'No visites el hogar ni te mudes hasta que te contacte quien coordina tu caso.'),
  ('match_chosen', 'A guest has chosen a host', 'Una persona eligió un hogar',
   'A guest has chosen a host, who has been asked. Once they accept, the two will need a time to meet.',
   'Una persona eligió un hogar, al que ya se consultó. Cuando acepte, necesitarán una fecha para conocerse.'),
  ('match_stopped', 'A match was cancelled', 'Se canceló un emparejamiento',
   'A match of someone in your caseload was cancelled, or its hold ran out. Both are back at matching.',
   'Se canceló un emparejamiento de uno de tus casos, o venció su reserva. Ambas partes vuelven a buscar.'),
  ('agreement_ready', 'The agreement is ready', 'El acuerdo está listo',
   'Hello {{name}}, guest and host both want to go on. Sign in to settle the dates and sign the agreement.',
   'Hola, {{name}}. Ambas partes quieren continuar. Inicia sesión para fijar las fechas y firmar el acuerdo.'),
  ('agreement_changed', 'The agreement has changed', 'El acuerdo cambió',
   'Hello {{name}}, the agreement changed after you signed it. Please read it and sign again.',
   'Hola, {{name}}. El acuerdo cambió después de tu firma. Léelo y fírmalo de nuevo.'),
  ('agreement_copy', 'Your copy of the agreement', 'Tu copia del acuerdo',
   'Hello {{name}}, everyone has signed. Sign in to download your copy.',
   'Hola, {{name}}. Ya firmaron todas las partes. Inicia sesión para descargar tu copia.'),
  ('photo_refused', 'We cannot show one of your photos', 'No podemos mostrar una de tus fotos',
   'Hello {{name}}, we cannot show one of your photos. Sign in to read why. You can add another if you wish.',
   'Hola, {{name}}. No podemos mostrar una de tus fotos. Inicia sesión para saber por qué. Puedes añadir otra.'),
  ('stay_started', 'The stay has begun', 'Comenzó la estadía',
   'Hello {{name}}, the stay has begun. '
   'If anything worries you, you can raise a concern at any time, and only staff will see it.',
   'Hola, {{name}}. Comenzó la estadía. '
   'Si algo te preocupa, puedes enviar una inquietud en cualquier momento y solo la verá el personal.'),
  ('stay_extended', 'The stay was extended', 'Se extendió la estadía',
   'Hello {{name}}, the stay has a new planned end. Sign in to see it.',
   'Hola, {{name}}. La estadía tiene una nueva fecha de término. Inicia sesión para verla.'),
  ('stay_ended', 'The stay has ended', 'Terminó la estadía',
   'Hello {{name}}, we have recorded the end of the stay. Your coordinator can talk with you about what comes next.',
   'Hola, {{name}}. Registramos el fin de la estadía. '
   'Quien coordina tu caso puede hablar contigo sobre lo que sigue.'),
  ('check_in_received', 'A check-in has come in', 'Llegó un seguimiento',
   '{{person}} has answered “{{task}}”.',
   '{{person}} respondió «{{task}}».'),
  ('check_in_missed', 'A check-in is overdue', 'Hay un seguimiento atrasado',
   '{{person}} has not answered the last check-in.',
   '{{person}} no ha respondido el último seguimiento.'),
  ('concern_raised', 'Urgent: a concern was raised', 'Urgente: se envió una inquietud',
   'Someone has raised a concern. Please read it now.',
   'Una persona envió una inquietud. Léela ahora, por favor.');
$$;
