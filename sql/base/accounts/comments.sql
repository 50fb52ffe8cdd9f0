comment on type app_public.role is 'What a person is to their provider.';
comment on type app_public.person_status is
  'UNCONFIRMED: signed up, address not confirmed. PENDING: added, but has yet to join. ACTIVE: takes part. '
  'DEACTIVATED: cannot sign in. ERASED: never listed.';
comment on type app_public.invitation_status is 'Whether an invitation can still be accepted, or how it ended.';

comment on type app_public.session is 'A sign-in. It ends after two idle hours, and after seven days at the latest.';
comment on column app_public.session.token is
  'Send it as `Authorization: Bearer TOKEN`. It is shown only once. Null if the client asked for a cookie instead.';
comment on column app_public.session.expires_at is E'@notNull\nWhen the session ends, however active it is.';

comment on table app_public.providers is
  'A non-profit that runs a host-home programme. Providers never see each other.';
comment on column app_public.providers.slug is 'The short name used in links and commands.';
comment on column app_public.providers.name is 'The name that people see.';
comment on column app_public.providers.country is
  'A two-letter code. It decides how typed dates and phone numbers are read.';
comment on column app_public.providers.language is 'The language that texts fall back to.';
comment on column app_public.providers.time_zone is 'An IANA time zone, such as America/Chicago.';
comment on column app_public.providers.retention_months is
  'How long after their last activity a guest or host is erased. Null keeps everyone.';
comment on column app_public.providers.host_sign_up_open is 'Whether hosts may sign up without an invitation.';

comment on table app_public.people is
  E'@filterBy id role status name email coordinator_id created_at\n@groupBy role status coordinator_id\n'
  'A guest, host, coordinator or admin of one provider.';
comment on column app_public.people.role is 'What the person is to the provider.';
comment on column app_public.people.status is 'Whether the person has joined and takes part.';
comment on column app_public.people.name is 'The name they go by.';
comment on column app_public.people.email is
  E'@behavior -attribute:select\nTheir address, in lower case, or null. Unique within the provider.';
comment on column app_public.people.phone is 'Their phone number, in E.164.';
comment on column app_public.people.language is 'The language of their forms, tasks and mail.';
comment on column app_public.people.coordinator_id is
  E'@reverseName caseload\nThe staff member who guides this guest or host.';

comment on table app_public.invitations is 'One invitation to join. Resending revokes it and makes another.';
comment on column app_public.invitations.inviter_id is 'Who sent it. Null for a provider''s first admin.';
comment on column app_public.invitations.expires_at is 'When its link stops working.';
comment on column app_public.invitations.accepted_at is 'When it was accepted.';
comment on column app_public.invitations.revoked_at is 'When it was revoked or replaced.';

comment on type app_public.urgency is 'How soon a guest needs a place.';
comment on table app_public.personal_details is 'What a guest or host has said of themselves.';
comment on column app_public.personal_details.person_id is '@reverse none';
comment on column app_public.personal_details.preferred_name is 'What they want to be called. Messages greet them so.';
comment on column app_public.personal_details.pronouns is 'Their pronouns, as they gave them.';
comment on column app_public.personal_details.birth_date is 'Their date of birth.';
comment on column app_public.personal_details.urgency is 'How soon they need a place.';
