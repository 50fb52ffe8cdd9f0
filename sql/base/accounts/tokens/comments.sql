comment on type app_public.api_token_access is
  'READ_ONLY: queries, subscriptions and downloads. FULL: mutations and uploads too.';

comment on table app_public.api_tokens is
  E'@sortBy created_at desc\nLets a program act as a staff member. Its owner and admins see it.';
comment on column app_public.api_tokens.person_id is E'@alwaysVisible\n@reverse none\nWhom it acts as.';
comment on column app_public.api_tokens.name is 'What it is for.';
comment on column app_public.api_tokens.access is 'Whether it may change anything.';
comment on column app_public.api_tokens.expires_at is 'When it stops working.';
comment on column app_public.api_tokens.final_use_at is '@behavior -*';
comment on column app_public.api_tokens.revoked_at is
  'When it was ended early: by itself, or with all of its owner''s sessions.';

comment on type app_public.new_api_token is 'An API token just made, with its secret.';
comment on column app_public.new_api_token.id is E'@notNull\nThe id of the `ApiToken`.';
comment on column app_public.new_api_token.token is
  E'@notNull\nSend it as `Authorization: Bearer TOKEN`. It is shown only once.';
comment on column app_public.new_api_token.expires_at is E'@notNull\nWhen it stops working.';

comment on column app_public.events.api_token_id is 'The API token with which it was done, if any.';
comment on column app_public.events.api_token_name is 'That token''s name. All staff read it.';
