create function app_private.threads_wording() returns setof app_private.wording
language sql immutable as $$ values
  -- Neither is given the message or its author.
  ('message_waiting', 'A message is waiting for you', 'Tienes un mensaje por leer',
   'A message is waiting for you. Sign in to read it and answer.',
   'Tienes un mensaje por leer. Inicia sesión para verlo y responder.'),
  ('staff_message_waiting', 'A message needs your answer', 'Un mensaje espera tu respuesta',
   'Someone has written to you. Sign in to read it and answer.',
   'Alguien te escribió. Inicia sesión para leer su mensaje y responder.');
$$;
