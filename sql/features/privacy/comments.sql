comment on type app_public.erasure_obstacle is
  'What stops an erasure. OPEN_ALERT: an urgent alert is not resolved. STAY: a stay is under way.';
comment on table app_public.legal_holds is
  E'@sortBy created_at desc\nAn order to keep a person''s data, in force or released. For admins.';
comment on column app_public.legal_holds.person_id is E'@reverse list\nWhose data is kept.';
comment on column app_public.legal_holds.actor_id is 'Who placed it.';
comment on column app_public.legal_holds.reason is 'Why it was placed.';
comment on column app_public.legal_holds.released_at is 'When it was released. Null while it is in force.';
comment on column app_public.legal_holds.releaser_id is 'Who released it.';
comment on column app_public.legal_holds.release_reason is 'Why it was released.';
