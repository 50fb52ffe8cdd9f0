-- The Spanish is model-written.
create function app_private.front_door_wording() returns setof app_private.wording
language sql immutable as $$ values
  ('referral_arrived', 'A referral has come in', 'Llegó una derivación',
   'A new referral is waiting for a decision.',
   'Hay una derivación nueva a la espera de una decisión.'),
  ('referral_waiting', 'A referral is still waiting', 'Una derivación sigue esperando',
   'A referral has waited for two days or more. This message comes every day until someone decides.',
   'Una derivación lleva dos días o más esperando. Este mensaje llegará cada día hasta que alguien decida.'),
  ('referral_linked', 'There is a referral about one of your cases', 'Hay una derivación sobre uno de tus casos',
   'A referral was filed with {{person}}.',
   'Se vinculó una derivación con {{person}}.'),
  ('referral_limit', 'The referral form has reached a limit', 'El formulario de derivación llegó a un límite',
   'Unusually many referrals came in today, so some people may be told to call instead. Check whether they are real.',
   'Hoy llegaron muchas más derivaciones de lo normal, y puede que a algunas personas se les pida llamar. '
   'Comprueba si son reales.')
$$;
