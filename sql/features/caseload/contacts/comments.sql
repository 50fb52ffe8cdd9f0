comment on type app_public.contact_medium is 'How a contact was made. TEXT includes messages in the portal.';
comment on type app_public.contact_kind is
$$What a contact was for. PLANNING is about housing, school or work, and CONFLICT is trouble in the home. SOMEONE_ELSE
is a talk about the person with another, such as their host or school, and never counts as reaching them.$$;

comment on column app_public.notes.kind is 'For a contact, what it was for.';
comment on column app_public.notes.channel is 'How the contact was made. Null for a note that is no contact.';
comment on column app_public.notes.reached is 'For a contact, whether the person themselves spoke or answered.';
comment on column app_public.notes.occurred_at is 'For a contact, when it happened.';
comment on column app_public.notes.minutes is 'For a contact, how long it took, if that was given.';
comment on column app_public.notes.file_ids is 'The ids of `files`.';

comment on column app_public.note_revisions.kind is 'The kind that it had.';
comment on column app_public.note_revisions.channel is 'The channel that it had.';
comment on column app_public.note_revisions.reached is 'Whether it said that the person was reached.';
comment on column app_public.note_revisions.occurred_at is 'When it said that the contact happened.';
comment on column app_public.note_revisions.minutes is 'The minutes that it had.';
comment on column app_public.note_revisions.file_ids is 'The ids of `files`.';

comment on column app_public.follow_ups.note_id is E'@reverse list\nIts note, if it follows one.';

comment on column app_public.providers.contact_days is
  'After how many days without being reached a guest in a stay gets an alert. Null for never.';
comment on column app_public.providers.contacts_watched_from is
  'The days without contact are counted from no earlier than this.';
