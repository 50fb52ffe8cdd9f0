-- `kind` is what a field's `accept` lists. The first extension is the one added to a name that lacks it.
create view app_private.file_types (content_type, kind, label, extensions) with (security_invoker) as values
  ('application/pdf', 'pdf', 'PDF', '{pdf}'::text[]),
  ('image/jpeg', 'jpeg', 'JPEG', '{jpg,jpeg}'),
  ('image/png', 'png', 'PNG', '{png}'),
  ('image/heic', 'heic', 'HEIC', '{heic,heif}'),
  ('image/webp', 'webp', 'WebP', '{webp}'),
  ('application/vnd.openxmlformats-officedocument.wordprocessingml.document', 'word', 'Word', '{docx}'),
  ('application/msword', 'word', 'Word', '{doc}');
