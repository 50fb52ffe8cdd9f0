create function app_private.safeguarding_wording() returns setof app_private.wording
language sql immutable as $$ values
  -- These three name nobody, since all staff can see that a message went and whom it names.
  ('urgent_alert', 'Urgent: an alert needs you now', 'Urgente: una alerta necesita tu atención',
   'There is an urgent alert. Please open it now, and acknowledge it so that your colleagues know.',
   'Hay una alerta urgente. Ábrela ahora y confirma que la viste, para que el equipo lo sepa.'),
  ('alert_unacknowledged', 'Urgent: an alert is still waiting', 'Urgente: una alerta sigue esperando',
   'Nobody has acknowledged this urgent alert. This message comes every hour until someone does.',
   'Nadie ha confirmado esta alerta urgente. Este mensaje llegará cada hora hasta que alguien lo haga.'),
  ('alert', 'There is a new alert', 'Hay una alerta nueva',
   'There is an alert about someone in your caseload.',
   'Hay una alerta sobre uno de tus casos.'),
  ('safety_exception', 'An admin made a safety exception', 'Se hizo una excepción de seguridad',
   'Another admin set a safety rule aside for {{person}}. The reason is in their safety record.',
   'Otra persona de la administración hizo una excepción de seguridad para {{person}}. '
   'El motivo está en su historial de seguridad.');
$$;
