create function app_private.backup_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('backups_stopped', 'Backups have stopped', 'Las copias de seguridad se detuvieron',
   'The nightly backup is not being made. If the server failed now, recent work would be lost. '
   'Please tell whoever runs it.',
   'No se está haciendo la copia de cada noche. Si el servidor fallara ahora, se perdería el trabajo reciente. '
   'Avisa a quien lo administra.'),
  ('no_backups', 'No backups are set up', 'No hay copias de seguridad configuradas',
   'This site makes no backups. If the server failed, every record could be lost. Please tell whoever runs it.',
   'Este sitio no hace copias de seguridad. Si el servidor fallara, podrían perderse todos los datos. '
   'Avisa a quien lo administra.');
$$;
