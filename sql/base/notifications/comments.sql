comment on type app_public.delivery_status is
  'PENDING: queued, or to be tried again. SENT: the server took it. FAILED: given up. CANCELLED: '
  'its link, the consent to it or its webhook ended first, or the address is not safe.';

comment on table app_public.notifications is
  E'@sortBy created_at desc\n@filterBy id created_at read_at\n'
  'A message in the app, in its recipient''s language. It never holds an answer.';
comment on column app_public.notifications.task_id is '@reverse none';
comment on column app_public.notifications.about_id is 'Whom else the message names.';
comment on column app_public.notifications.topic is 'Which message it is, such as `your_turn`.';
comment on column app_public.notifications.subject is 'Its heading, as plain text.';
comment on column app_public.notifications.body is 'Its words, as plain text.';
comment on column app_public.notifications.link_url is 'The path of the page that it points to.';
comment on column app_public.notifications.read_at is 'When it was marked read. Null while it is unread.';

comment on table app_public.deliveries is E'@sortBy created_at desc\nThe state of one outgoing message.';
comment on column app_public.deliveries.about_id is 'Whom else the message names.';
comment on column app_public.deliveries.channel is 'How it is sent.';
comment on column app_public.deliveries.topic is 'Which message it is, such as `invitation`.';
comment on column app_public.deliveries.status is 'How far it has come.';
comment on column app_public.deliveries.attempts is 'How often sending was tried.';
comment on column app_public.deliveries.last_error is 'Why the last try failed.';
comment on column app_public.deliveries.sent_at is 'When the server took it.';
comment on column app_public.deliveries.delivered_at is
  'When Twilio reported that a text reached the phone. Always null for mail, and some carriers never report.';
comment on column app_public.deliveries.blocked is
  'Whether its last try failed for a reason that holds up every message, such as a quota or a refused sender.';
comment on type app_public.delivery_channel is 'MAIL, or SMS: a text message.';

comment on type app_public.message_text is 'The wording of one kind of message.';
comment on column app_public.message_text.topic is E'@notNull\nWhich message it is, such as `your_turn`.';
comment on column app_public.message_text.subject is E'@notNull\nIts heading: a string, or a map by language.';
comment on column app_public.message_text.body is E'@notNull\nIts words: a string, or a map by language.';
comment on column app_public.message_text.placeholders is
  E'@notNull\nThe names that it may use, each written `{{NAME}}`.';
comment on column app_public.message_text.built_in is E'@notNull\nFalse for a topic that the provider added.';
comment on column app_public.message_text.edited is E'@notNull\nWhether the wording is the provider''s own.';

comment on type app_public.contact_channel is 'A way to contact someone outside the portal.';
comment on type app_public.contact_detail is 'A detail that the other side of a confirmed match can be given.';
comment on type app_public.reach is 'How a person may be contacted.';
comment on column app_public.reach.was_asked is
  E'@notNull\nWhether anyone has said which channels are safe. Until then, email and calls count as safe.';
comment on column app_public.reach.channels is E'@notNull\nThe channels that are safe and have an address or a number.';
comment on column app_public.reach.shares is
  E'@notNull\nWhat they let the other side of a match have. An address or number that is not safe is never given.';
comment on column app_public.reach.is_reachable is E'@notNull\nFalse when nobody can reach them outside the portal.';
comment on column app_public.reach.misses_messages is
  E'@notNull\nTrue when nothing tells them of a new message: email is off, and texts are off or the last one failed.';
comment on column app_public.shared_profile.safe_channels is
  'How the address and number given may be used. Null if the person was never asked.';
comment on table app_public.reach_choices is
  E'@behavior -*\nWhat was said of a person''s channels. It is here for the data download; the API has `Person.reach`.';

comment on type app_public.notice_method is
  'EMAIL: a mail for each notice, if email is safe. TEXT: a text that says only that there is a new message. '
  'DIGEST: one mail each morning.';
comment on type app_public.notice_settings is 'How a person is told of notices.';
comment on column app_public.notice_settings.method is
  E'@notNull\nThe method in use. It is EMAIL while texts that they asked for cannot be sent.';
comment on column app_public.notice_settings.can_text is E'@notNull\nWhether this server can send text messages.';
comment on column app_public.notice_settings.phone_verified is
  E'@notNull\nWhether they have proved their present number by a code.';
comment on column app_public.message_text.name is
  E'@notNull\nWhen it is sent, or the name that the provider gave it: a string, or a map by language.';
comment on column app_public.message_text.audience is E'@notNull\nTo whom it goes.';
comment on type app_public.message_audience is
  'ACCOUNT: anyone, about their account. OWN: added by the provider, for whomever its rules name.';
comment on column app_public.deliveries.written_to_folder is
  'Whether it was only written to the server''s mail folder, because no mail server is set.';

comment on type app_public.message_preview is 'A message as it would be sent, with made-up values.';
comment on column app_public.message_preview.subject is E'@notNull\nThe subject of the mail.';
comment on column app_public.message_preview.mail is E'@notNull\nThe body of the mail.';
comment on column app_public.message_preview.text_message is E'@notNull\nIts words, when they are texted.';
comment on column app_public.message_preview.text_notice is
  'What is texted in its place to someone who chose texts instead of mail, if anything.';
