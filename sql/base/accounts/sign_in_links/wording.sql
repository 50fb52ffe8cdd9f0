create function app_private.sign_in_link_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('recovery_link_created', 'A link was made to get you back in', 'Se creó un enlace para recuperar tu acceso',
   'Hello {{name}}, staff made a link that sets a new password for your account. '
   'If you did not ask for it, tell whoever runs {{provider}} now.',
   'Hola, {{name}}. El personal creó un enlace que pone una contraseña nueva a tu cuenta. '
   'Si no lo pediste, avisa ahora a quien dirige {{provider}}.'),
  ('access_recovered', 'Your sign-in was set up again', 'Tu acceso se creó de nuevo',
   'Hello {{name}}, a link from staff was used to choose a new username and password for your account. '
   'If that was not you, tell whoever runs {{provider}} now.',
   'Hola, {{name}}. Se usó un enlace del personal para elegir un usuario y una contraseña nuevos para tu cuenta. '
   'Si no fuiste tú, avisa ahora a quien dirige {{provider}}.'),
  ('sign_in_link_used', 'A sign-in was set up through staff', 'Se creó un acceso a través del personal',
   'A link from staff was used to set up the first sign-in of {{person}}. Their history says who made it.',
   'Se usó un enlace del personal para crear el primer acceso de {{person}}. Su historial dice quién lo hizo.'),
  ('recovery_link_used', 'Access was recovered through staff', 'Se recuperó un acceso a través del personal',
   'A link from staff was used to replace the password of {{person}}. Their history says who made it, and why.',
   'Se usó un enlace del personal para cambiar la contraseña de {{person}}. Su historial dice quién lo hizo y por qué.')
$$;
