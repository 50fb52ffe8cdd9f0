-- The Spanish is model-written.
create function app_private.approval_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('approval_waiting', 'A file is ready for approval', 'Hay un expediente listo para aprobar',
   'The file of {{person}} needs approval by someone who recorded none of its checks. You can give it.',
   'El expediente de {{person}} necesita la aprobación de alguien que no haya registrado sus verificaciones. '
   'Tú puedes darla.'),
  ('approval_refused', 'A file was not approved', 'No se aprobó un expediente',
   'The file of {{person}} was sent back or declined. The reason is on its page.',
   'El expediente de {{person}} se devolvió o se rechazó. El motivo está en su página.'),
  ('no_approver', 'Nobody can approve a file', 'Nadie puede aprobar un expediente',
   'Every staff member recorded part of the file of {{person}}, so nobody can approve it. Its page says what to do.',
   'Todo el personal registró parte del expediente de {{person}}, así que nadie puede aprobarlo. '
   'Su página explica qué hacer.'),
  ('approved_by_newcomer', 'A new colleague approved a file', 'Alguien nuevo en el equipo aprobó un expediente',
   'The file of {{person}} was approved by a new colleague, invited by someone who recorded its checks. '
   'Make sure that they are two people.',
   'El expediente de {{person}} lo aprobó alguien nuevo, a quien invitó una persona que registró sus verificaciones. '
   'Confirma que son dos personas distintas.'),
  ('second_approver_required', 'Approvals need a second person again', 'Las aprobaciones vuelven a ser entre dos',
   'You now have a colleague, so a file must again be approved by someone who recorded none of its checks.',
   'Ya hay otra persona en el equipo, así que cada expediente debe aprobarlo alguien que no haya registrado '
   'sus verificaciones.');
$$;
