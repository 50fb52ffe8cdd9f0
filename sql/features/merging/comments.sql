comment on table app_public.merges is
  'A record that was merged into a person''s, with what it said of them. Only they and staff can read it.';
comment on column app_public.merges.person_id is E'@reverse list\n@reverseName merges\nWhose record it now is.';
comment on column app_public.merges.former_id is 'The id that it had.';
comment on column app_public.merges.name is 'The name on it.';
comment on column app_public.merges.email is 'Its address, which no longer signs in or gets mail.';
comment on column app_public.merges.phone is 'The phone number on it.';
comment on column app_public.merges.language is 'The language on it.';
comment on column app_public.merges.preferred_name is 'The preferred name on it.';
comment on column app_public.merges.pronouns is 'The pronouns on it.';
comment on column app_public.merges.birth_date is 'The date of birth on it.';
comment on column app_public.merges.urgency is 'How soon a place was needed, by that record.';

comment on type app_public.merge_obstacle is
$$SAME_RECORD: both ids are one. STAFF_ACCOUNT: one is a member of staff. MATCHED_TOGETHER: they have been matched with
each other. DIFFERENT_ROLES: a guest and a host. TWO_LIVE_MATCHES: each has a match under way.
DECLINED_HOST_IS_MATCHED: one was declined as a host, and the other has a match under way. KEPT_HAS_NOT_JOINED: only the
other record has joined.$$;
comment on type app_public.merge_effect is
$$KEPT_ENROLLMENT_GOES_ON and OTHER_ENROLLMENT_GOES_ON say whose steps the person is left with. Each of the rest is
something of either record that will hold for the merged one. CLOSED_CHANNEL: mail or calls are marked as not safe.$$;

comment on type app_public.merge_move is 'The rows of one table that a merge moves.';
comment on column app_public.merge_move.table_name is E'@notNull\nWith its schema, such as `app_public.notes`.';
comment on column app_public.merge_move.count is E'@notNull\nHow many.';

comment on type app_public.merge_preview is 'What merging two records would do.';
comment on column app_public.merge_preview.obstacle is 'What stops it, if anything.';
comment on column app_public.merge_preview.effects is E'@notNull\nHow the merged record would stand.';
comment on column app_public.merge_preview.moves is E'@notNull\nWhat the other record holds.';
comment on column app_public.merge_preview.kept_sign_ins is
  E'@notNull\nThe address, username and verified phone, where there are such, that would open the merged record.';
comment on column app_public.merge_preview.ended_sign_ins is E'@notNull\nThose of the other record, which would end.';
