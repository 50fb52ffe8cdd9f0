comment on table app_public.files is
  E'@behavior -query:resource:connection\n'
  'An upload, or a PDF that was made here. Upload with `POST /files`. It never changes.';
comment on column app_public.files.owner_id is E'@reverseName files\nWho uploaded it, or whom it was made for.';
comment on column app_public.files.name is 'A name that is safe to save it under, with the extension of its real type.';
comment on column app_public.files.content_type is E'@notNull\nIts media type, judged by its content.';
comment on column app_public.files.size is 'In bytes.';
comment on column app_public.files.sha256 is E'@notNull\nThe SHA-256 of its content, in hex.';
comment on column app_public.files.generated is 'Whether it was made here. Such a file is outside its owner''s quota.';
comment on column app_public.files.unattached_since is '@behavior -*';
comment on column app_public.files.withheld is
  'Whether it is about its owner and not by them. They read it only with a response that is shared with them.';
