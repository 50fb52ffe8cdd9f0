select test.cast();

-- A ZIP archive as far as it is read: some data, the names of its entries, and where they start.
create function pg_temp.zip(names text, data text default '') returns bytea language sql as $$
  select '\x504b0304'::bytea || convert_to(data || names, 'utf8') || '\x504b0506000000000000000000000000'::bytea
    || set_byte('\x000000000000', 0, 4 + length(data));
$$;
select is((select t.kind from app_private.file_types t where t.content_type = app_private.content_type_of(content)), kind, what)
from (values
  (test.pdf_bytes(), 'pdf', 'a PDF is known'),
  (test.png_bytes(), 'png', 'a PNG is known'),
  ('\xffd8ffe000104a464946', 'jpeg', 'a JPEG is known'),
  ('RIFF1234WEBPVP8 ', 'webp', 'a WebP is known'),
  ('\000\000\000\030ftypmif1\000\000\000\000mif1heic', 'heic', 'a HEIC is known by any of its brands'),
  (pg_temp.zip('[Content_Types].xml word/document.xml'), 'word', 'a .docx is known'),
  ('\xd0cf11e0a1b11ae157006f007200640044006f00630075006d0065006e007400', 'word', 'a .doc is known'),
  ('\xd0cf11e0a1b11ae100', null, 'another OLE file is not Word'),
  (pg_temp.zip('[Content_Types].xml xl/workbook.xml', 'word/document.xml'), null, 'a workbook that holds a document is not Word'),
  (pg_temp.zip('[Content_Types].xml word/document.xml word/vbaProject.bin'), null, 'a .docm is refused'),
  ('\x504b0304', null, 'a cut-off archive is refused'),
  ('RIFF1234WAVEfmt ', null, 'a sound is not a WebP'),
  ('\000\000\000\030ftypisom\000\000\000\000mp41', null, 'a film is not a HEIC'),
  ('<html>%PDF-1.7', null, 'a page that mentions a PDF is not one')) c (content, kind, what);

select is(app_private.safe_file_name(given, 'image/jpeg'), safe, format('%s is named %s', to_json(left(given, 30)), left(safe, 30)))
from (values
  ('Hélène Nguyễn.JPEG', 'Hélène Nguyễn.jpeg'), ('../../etc/me.jpg', 'me.jpg'), ('C:\photos\me.jpg', 'me.jpg'), ('run.exe', 'run.exe.jpg'),
  (E'a\r\n"b".jpg', 'a b.jpg'), (E'a\u202egpj', 'agpj.jpg'), ('.jpg', 'file.jpg'), ('', 'file.jpg'), ('NUL.jpg', '_NUL.jpg'),
  ('ID 3/14/24.jpg', 'ID 3-14-24.jpg'), ('front\back.jpg', 'front-back.jpg'), ('C:\fakepath\ID 3/14/24.jpg', 'ID 3-14-24.jpg'),
  ('/home/gia/me.jpg', 'me.jpg'), ('\\server\share\me.jpg', 'me.jpg'), ('a/../me.jpg', 'me.jpg'), (E'علی\u200cرضا', E'علی\u200cرضا.jpg'),
  (repeat('ễ', 300), repeat('ễ', 80) || '.jpg')) c (given, safe);

select test.upload('gia', 'big', test.pdf_bytes() || convert_to(repeat('0123456789', 60000), 'utf8'));
select results_eq('select content_type, size, sha256 from app_public.files',
  $$select 'application/pdf', 600016, encode(sha256(test.download(test.file('gia', 'big.pdf'))), 'hex')$$, 'a file of several chunks comes back whole');
select test.fails($$select app_public.append_upload(test.file('gia', 'big.pdf'), 'x')$$, 'INVALID_TRANSITION', 'a finished file cannot grow');
select is((app_public.finish_upload(test.file('gia', 'big.pdf'))).size, 600016, 'finishing again is harmless');
select test.fails($$select test.upload('gia', 'page.pdf', '<html>')$$, 'INVALID_INPUT', 'a name does not make a PDF');
select test.fails($$select test.upload('gia', 'empty.pdf', '')$$, 'INVALID_INPUT', 'an empty file is refused');
select test.fails($$select app_public.begin_upload('a', 25 * 1024 * 1024 + 1)$$, 'LIMIT_EXCEEDED', 'a size over 25 MB is refused at once');

select app_public.begin_upload('half'), test.become_owner();
update app_public.files set size = 25 * 1024 * 1024 - 1 where name = 'half';
select test.become('gia');
select lives_ok($$select app_public.append_upload(test.file('gia', 'half'), 'x')$$, 'a file may have exactly 25 MB');
select test.fails($$select app_public.append_upload(test.file('gia', 'half'), 'x')$$, 'LIMIT_EXCEEDED', 'but no more, whatever size was announced');
select test.fails($$select app_public.open_file(test.file('gia', 'half'))$$, 'NOT_FOUND', 'an unfinished upload cannot be opened');

select test.become_owner();
update app_public.files set size = app_private.storage_quota('guest') - 600016 where name = 'half';
select test.fails($$select test.upload('gia')$$, 'LIMIT_EXCEEDED', 'unfinished uploads count towards the quota');
select lives_ok($$select test.upload('gus')$$, 'each person has their own quota');
select test.become('gia'), app_public.delete_file(test.file('gia', 'big.pdf'));
select lives_ok($$select test.upload('gia')$$, 'deleting an upload frees its space');
select test.fails('select app_public.begin_upload() from generate_series(1, 500)', 'LIMIT_EXCEEDED', 'loose uploads are limited in number');
