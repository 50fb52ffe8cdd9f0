comment on type app_public.photo_status is
  'WAITING: for staff. APPROVED: on the card. REFUSED: by staff, at first or after an approval.';

comment on table app_public.profile_photos is
  E'@sortBy created_at\nA picture that a guest or host offers for their card. For them and staff.';
comment on column app_public.profile_photos.person_id is E'@alwaysVisible\n@reverse list\nWhose it is.';
comment on column app_public.profile_photos.file_id is E'@reverse none\nThe upload, for its owner and admins.';
comment on column app_public.profile_photos.description is 'What it shows, for those who cannot see it.';
comment on column app_public.profile_photos.status is 'Whether the other side sees it.';
comment on column app_public.profile_photos.reason is 'Why staff refused it.';
