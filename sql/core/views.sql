create view app_hidden.error_codes (state, code, meaning) with (security_invoker) as values
  ('HH001', 'UNAUTHENTICATED', 'The caller is not signed in, or the sign-in has ended.'),
  ('HH002', 'FORBIDDEN', 'The caller''s role may not do this.'),
  ('HH003', 'NOT_FOUND', 'There is no such row, or the caller may not see it.'),
  ('HH004', 'TASK_LOCKED', 'The task is not open.'),
  ('HH005', 'INVALID_TRANSITION', 'The change is not legal in the present state.'),
  ('HH006', 'INVALID_INPUT', 'An argument is missing or malformed.'),
  ('HH007', 'INVALID_DEFINITION', 'A definition has faults, listed in the details.'),
  ('HH008', 'CONFLICT', 'The change clashes with what is stored.'),
  ('HH009', 'LIMIT_EXCEEDED', 'Something is too large; the message names the limit.'),
  ('HH010', 'RATE_LIMITED', 'Too many tries; the message says how long to wait.');

comment on view app_hidden.error_codes is 'The one catalogue of errors: SQLSTATE and API code.';
grant select on app_hidden.error_codes to hosthome_api;
