comment on type app_public.sign_in_step is
  'What an unfinished sign-in needs. CODE: `verifySecondFactor`. SETUP: '
  '`beginSecondFactor`, then `confirmSecondFactor`.';
comment on column app_public.session.awaiting is
  'Null when the sign-in is complete. Otherwise the token is good for this step alone.';
comment on column app_public.providers.requires_second_factor is 'Whether all staff must give a code at sign-in.';

comment on type app_public.second_factor_key is 'A key for an authenticator app (TOTP: SHA-1, six digits, 30 seconds).';
comment on column app_public.second_factor_key.secret is E'@notNull\nThe key in base 32, for typing in.';
comment on column app_public.second_factor_key.uri is E'@notNull\nThe key as an `otpauth:` address, for a QR code.';

comment on type app_public.second_factor_status is 'Where someone stands with their second factor.';
comment on column app_public.second_factor_status.is_on is E'@notNull\nWhether they give a code at sign-in.';
comment on column app_public.second_factor_status.is_required is
  E'@notNull\nWhether their provider requires that of them.';
comment on column app_public.second_factor_status.awaiting is 'What this sign-in still needs, if anything.';
comment on column app_public.second_factor_status.recovery_codes_left is
  'How many are unused. Null while it is off, or the sign-in is unfinished.';
