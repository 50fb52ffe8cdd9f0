create function app_private.exit_follow_up_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('follow_up_not_sent', 'A follow-up after a stay is due', 'Toca el seguimiento tras una estadía',
   'It is time to ask {{person}} how they are. We have sent them nothing. Please decide whether to reach them, '
   'and how.',
   'Es momento de preguntar a {{person}} cómo está. No le enviamos nada. Decide si conviene comunicarse, y cómo.');
$$;
