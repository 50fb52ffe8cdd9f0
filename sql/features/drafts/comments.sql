comment on type app_public.part_kind is 'What a part of a program is.';

comment on type app_public.program_part is 'A form, a workflow or the match rules, as an admin edits them.';
comment on column app_public.program_part.kind is E'@notNull\nWhat it is.';
comment on column app_public.program_part.key is E'@notNull\nA form''s code, a workflow''s role, or `matching`.';
comment on column app_public.program_part.title is 'A form''s name, in the caller''s language.';
comment on column app_public.program_part.definition is E'@notNull\nThe draft if there is one, or else `published`.';
comment on column app_public.program_part.revision is E'@notNull\nChanges whenever `definition` does.';
comment on column app_public.program_part.version_id is 'The version in use, or else the newest that was published.';
comment on column app_public.program_part.version is 'That version''s number.';
comment on column app_public.program_part.published is 'That version''s definition, as it was written.';
comment on column app_public.program_part.is_in_use is E'@notNull\nWhether that version is the available one.';
comment on column app_public.program_part.has_draft is E'@notNull\nWhether there are unpublished changes.';
comment on column app_public.program_part.is_behind is
  E'@notNull\nWhether a version was published after the draft was begun. Publishing the draft would undo it.';
comment on column app_public.program_part.editor_name is 'Who last changed the draft.';
comment on column app_public.program_part.edited_at is 'When the draft was last changed.';

comment on type app_public.draft_choice is 'A draft, as it was reviewed.';
comment on column app_public.draft_choice.kind is 'What it is a draft of.';
comment on column app_public.draft_choice.key is 'A form''s code, a workflow''s role, or `matching`.';
comment on column app_public.draft_choice.revision is 'The part''s `revision` when it was reviewed.';
comment on column app_public.draft_choice.version is
  'The part''s `version` then, or 0 if it had none. If given, a later publication is a `CONFLICT`.';

comment on type app_public.part_item is 'Something in a definition that has a name of its own. `PART` is the whole.';

comment on type app_public.change_caution is
  'Why a change needs a second look: more people can read something, or a safeguard is weaker.';

comment on type app_public.part_change is 'One difference between two definitions.';
comment on column app_public.part_change.kind is E'@notNull\nWhat happened to the item.';
comment on column app_public.part_change.item is E'@notNull\nWhat sort of item it is.';
comment on column app_public.part_change.ref is
  E'@notNull\nIts ref. That of a choice or a lesson starts with its question''s or step''s.';
comment on column app_public.part_change.container_title is 'The title of what it is in, as written.';
comment on column app_public.part_change.keys is E'@notNull\nThe keys that differ, if it changed.';
comment on column app_public.part_change.before is 'The item as it was, without the items in it.';
comment on column app_public.part_change.after is 'The item as it is now, without the items in it.';
comment on column app_public.part_change.caution is 'Why it needs a second look, if it does.';

comment on type app_public.part_review is 'What publishing would do to one part.';
comment on column app_public.part_review.kind is E'@notNull\nWhat it is.';
comment on column app_public.part_review.key is E'@notNull\nA form''s code, a workflow''s role, or `matching`.';
comment on column app_public.part_review.is_carried is
  E'@notNull\nWhether it was not chosen, and is published again for a list that it borrows.';
comment on column app_public.part_review.faults is E'@notNull\nWhat stops the publication.';
comment on column app_public.part_review.changes is E'@notNull\nHow it differs from the published version.';
comment on column app_public.part_review.people_reached is
  E'@notNull\nHow many people under way would meet the new version.';
comment on column app_public.part_review.people_staying is
  E'@notNull\nHow many would stay on the version that they have begun.';

comment on type app_public.draft_warning is 'A doubt that does not stop a publication.';
comment on column app_public.draft_warning.code is E'@notNull\nWhich doubt it is, such as `workflow_reads`.';
comment on column app_public.draft_warning.details is E'@notNull\nWhat it is about.';

comment on type app_public.draft_review is 'What publishing some drafts together would do.';
comment on column app_public.draft_review.parts is E'@notNull\nEach part that would get a new version.';
comment on column app_public.draft_review.warnings is E'@notNull\nDoubts about the program as it would be.';

comment on type app_public.program_addition is 'Something that another program has and the provider''s lacks.';
comment on column app_public.program_addition.handle is E'@notNull\nWhat `takeAdditions` takes.';
comment on column app_public.program_addition.kind is E'@notNull\nThe kind of part that it is, or is in.';
comment on column app_public.program_addition.key is E'@notNull\nThat part''s key.';
comment on column app_public.program_addition.item is E'@notNull\nWhat sort of item it is.';
comment on column app_public.program_addition.ref is E'@notNull\nIts ref. A whole part has an empty one.';
comment on column app_public.program_addition.settings is E'@notNull\nThe item, without the items in it.';
comment on column app_public.program_addition.needs is
  E'@notNull\nThe handles of the additions that it names, which come with it.';
comment on column app_public.program_addition.setting is
  'If the provider has the item already, the key of `settings` that it lacks there, such as `bind`.';
