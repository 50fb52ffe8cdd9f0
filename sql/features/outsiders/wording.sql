create function app_private.outsider_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('form_request', 'Please fill in a short form', 'Te pedimos completar un formulario breve',
   '{{person}} gave {{provider}} your address, so that we could ask you to fill in a form: {{task}}. '
   'You need no account. The link is for you alone, and you can also use it to say no.',
   '{{person}} dio tu correo a {{provider}} para que te pidamos completar un formulario: {{task}}. '
   'No necesitas una cuenta. El enlace es solo para ti, y también puedes usarlo para decir que no.'),
  ('form_request_reminder', 'A form is waiting for you', 'Tienes un formulario pendiente',
   '{{provider}} is still waiting for your form about {{person}}. Open the link to answer, or to say no and stop '
   'these reminders.',
   '{{provider}} sigue esperando tu formulario sobre {{person}}. Abre el enlace para responder, o para decir que no '
   'y dejar de recibir recordatorios.')
$$;
