create function app_private.merging_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('people_merged', 'Two records were merged', 'Se unieron dos fichas',
   'An admin merged a second record into that of {{person}}. The reason is in their history.',
   'Alguien de la administración unió una segunda ficha a la de {{person}}. El motivo está en su historial.')
$$;
