create function app_private.accounts_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('invitation', 'Your invitation from {{provider}}', 'Tu invitación de {{provider}}',
   'Hello {{name}}, {{provider}} has invited you. Open the link to choose a password. '
   'It works once, and for 14 days from the invitation.',
   'Hola, {{name}}. {{provider}} te ha enviado una invitación. Abre el enlace para elegir una contraseña. '
   'Sirve una sola vez y durante 14 días desde la invitación.'),
  -- A stranger may have typed the name, so it is left out.
  ('sign_up', 'Confirm your address', 'Confirma tu correo',
   'Thank you for offering to host with {{provider}}. Open the link within two days to confirm your address and choose '
   'a password. If you did not sign up, ignore this message.',
   'Gracias por ofrecer hospedaje con {{provider}}. Abre el enlace antes de dos días para confirmar tu correo y elegir '
   'una contraseña. Si no te registraste, ignora este mensaje.'),
  -- Someone else may read this mailbox, so it does not say what was asked for.
  ('guest_sign_up', 'Confirm your address', 'Confirma tu correo',
   'Open the link within two days to confirm your address and choose a password. '
   'If you did not sign up, ignore this message.',
   'Abre el enlace antes de dos días para confirmar tu correo y elegir una contraseña. '
   'Si no te registraste, ignora este mensaje.'),
  ('already_signed_up', 'You already have an account', 'Ya tienes una cuenta',
   'Someone tried to sign up with this address, which already has an account. '
   'If it was you, sign in, or use the link to ask for a new password.',
   'Alguien intentó registrarse con este correo, que ya tiene una cuenta. '
   'Si fuiste tú, inicia sesión o usa el enlace para pedir una contraseña nueva.'),
  ('password_reset', 'Choose a new password', 'Elige una contraseña nueva',
   'Open the link within an hour to choose a new password. If you did not ask for this, ignore this message: '
   'your password stays as it is.',
   'Abre el enlace antes de una hora para elegir una contraseña nueva. Si no lo pediste, ignora este mensaje: '
   'tu contraseña no cambia.'),
  ('password_changed', 'Your password was changed', 'Tu contraseña cambió',
   'Your password was just changed. If that was not you, use the link to reset it, and tell {{provider}}.',
   'Tu contraseña acaba de cambiar. Si no fuiste tú, usa el enlace para restablecerla y avisa a {{provider}}.'),
  ('second_factor_changed', 'Your second sign-in step was changed', 'Tu segundo paso de acceso cambió',
   'The code that you give at sign-in was just turned on, turned off or reset. '
   'If you did not expect that, use the link to reset your password, and tell {{provider}}.',
   'El código que usas al iniciar sesión se acaba de activar, desactivar o restablecer. '
   'Si no lo esperabas, usa el enlace para restablecer tu contraseña y avisa a {{provider}}.');
$$;
