create function app_private.email_change_wording() returns setof app_private.wording
language sql immutable as $$ values
  -- The address may be mistyped, so this names nobody.
  ('confirm_email', 'Confirm your new address', 'Confirma tu correo nuevo',
   'Open the link within a day, and sign in as you do now, to use this address with {{provider}}. '
   'If you did not ask for this, ignore this message.',
   'Abre el enlace antes de un día e inicia sesión como hasta ahora para usar este correo con {{provider}}. '
   'Si no lo pediste, ignora este mensaje.'),
  -- Someone else may read the old mailbox, so this does not give the new address.
  ('email_changed', 'Your email address was changed', 'Tu correo cambió',
   'Your account no longer uses this address. If you did not change it, tell {{provider}} now.',
   'Tu cuenta ya no usa este correo. Si no lo cambiaste tú, avisa ahora a {{provider}}.'),
  ('email_set_by_staff', 'Staff changed an email address', 'El personal cambió un correo',
   'Staff changed the email address of {{person}}, who has no sign-in. Whoever reads that mailbox can set one up.',
   'El personal cambió el correo de {{person}}, que no tiene acceso. Quien lea ese correo puede crear uno.')
$$;
