comment on type app_public.sign_in_link is 'A one-time link that staff hand over.';
comment on column app_public.sign_in_link.token is
  E'@notNull\nShown only once. The portal takes it at `/set-up#token=TOKEN`.';
comment on column app_public.sign_in_link.expires_at is E'@notNull\nWhen it stops working.';
