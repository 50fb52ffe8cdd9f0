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
