create function app_private.household_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('member_turning_18', 'Someone in your home turns 18 soon', 'Alguien en tu hogar cumple 18 años pronto',
   'Every adult in your home needs a background check. From their birthday, no new guest can come to you until it is '
   'done. Please give us their own email address, so that we can ask for their permission on that day.',
   'Hay que verificar los antecedentes de cada persona adulta de tu hogar. Desde su cumpleaños, no podrás recibir a un '
   'huésped nuevo hasta que se haga. Danos su propio correo para que podamos pedirle permiso ese día.'),
  ('member_consented', 'An adult has agreed to a check', 'Una persona adulta aceptó la verificación',
   'An adult who lives with {{person}} has agreed to a background check. You can now run it.',
   'Una persona adulta que vive con {{person}} aceptó la verificación de antecedentes. Ya puedes hacerla.');
$$;
