create function app_private.incidents_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('follow_up_assigned', 'You have a follow-up to do', 'Tienes una acción pendiente',
   'A colleague has asked you to follow up on an incident.',
   'Alguien del equipo te pidió que te encargues de una acción tras un incidente.');
$$;
