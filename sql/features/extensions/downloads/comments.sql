comment on type app_public.extension_summary is 'A download that an extension offers.';
comment on column app_public.extension_summary.name is E'@notNull\nThe extension.';
comment on column app_public.extension_summary.title is E'@notNull\nWhat the download is called.';
comment on column app_public.extension_summary.about is 'What it is for.';

comment on type app_public.extension_choice is 'An option of an extension''s download, or an action beside it.';
comment on column app_public.extension_choice.ref is E'@notNull\nWhat to pass as the option or the action.';
comment on column app_public.extension_choice.label is E'@notNull\nThe words on its box or button.';
comment on column app_public.extension_choice.help is 'What it does.';

comment on type app_public.extension_note is 'Something that an admin should know before a download.';
comment on column app_public.extension_note.person_id is 'Whom it is about, if anyone.';
comment on column app_public.extension_note.name is 'Their name.';
comment on column app_public.extension_note.text is E'@notNull\nHow they are exported, and what is missing.';
comment on column app_public.extension_note.actions is E'@notNull\nWhat can be done about it.';

comment on type app_public.extension_download is 'An extension''s download, as it stands for one period.';
comment on column app_public.extension_download.title is E'@notNull\nWhat the download is called.';
comment on column app_public.extension_download.about is 'What it is for.';
comment on column app_public.extension_download.settings_form is 'The definition of the form for its settings.';
comment on column app_public.extension_download.settings is 'The provider''s answers to that form, once it has any.';
comment on column app_public.extension_download.obstacle is 'Why it cannot be downloaded. Null if it can.';
comment on column app_public.extension_download.summary is 'What the file would hold.';
comment on column app_public.extension_download.options is E'@notNull\nThe ways in which the file can be varied.';
comment on column app_public.extension_download.actions is E'@notNull\nWhat can be done that is about nobody.';
comment on column app_public.extension_download.notes is E'@notNull\nWhat is missing, and for whom.';
