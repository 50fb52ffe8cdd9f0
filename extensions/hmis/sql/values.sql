-- An id of 32 characters that stays the same, and from which Hosthome's own cannot be worked out.
create function stable_id(variadic parts text[]) returns text
language sql immutable as $$
  select left(encode(sha256(convert_to(array_to_string(parts, '/', ''), 'utf8')), 'hex'), 32);
$$;

create function code(answers jsonb, ref text) returns integer
language sql immutable as $$
  select coalesce((answers ->> ref)::integer, 99);
$$;

create function local_time(moment timestamptz, zone text) returns text
language sql stable as $$
  select to_char(moment at time zone zone, 'YYYY-MM-DD HH24:MI:SS');
$$;

-- American Soundex, of the name without its accents. Null if it has no Latin letter.
create function soundex(name text) returns text
language sql immutable as $$
  select rpad(left(l.letters, 1) || translate(substr(regexp_replace(
    translate(left(l.letters, 1) || translate(substr(l.letters, 2), 'HW', ''),
      'BFPVCGJKQSXZDTLMNRAEIOUYHW', '11112222222233455600000000'),
    '(.)\1+', '\1', 'g'), 2), '0', ''), 4, '0')
  from upper(regexp_replace(normalize(name, nfkd) collate "C", '[^A-Za-z]', '', 'g')) l (letters)
  where l.letters <> '';
$$;

create function digest(value text) returns text
language sql immutable as $$
  select encode(sha256(convert_to(value, 'utf8')), 'hex');
$$;

create function hashed(client jsonb) returns jsonb
language sql immutable as $$
  select client || jsonb_build_object(
    'FirstName', ext_hmis.digest(ext_hmis.soundex(client ->> 'FirstName')),
    'MiddleName', ext_hmis.digest(ext_hmis.soundex(client ->> 'MiddleName')),
    'LastName', ext_hmis.digest(ext_hmis.soundex(client ->> 'LastName')),
    'SSN', right(client ->> 'SSN', 4) || ext_hmis.digest(client ->> 'SSN'));
$$;

-- Text loses the characters that the format bars, and those with which a spreadsheet would take it for a formula.
create function csv_line(columns text[], line jsonb, is_hashed boolean) returns text
language sql immutable as $$
  select string_agg(coalesce(case when c.length = '' then line ->> c.name else
    '"' || replace(nullif(left(
      btrim(ltrim(regexp_replace(translate(line ->> c.name, '<>[]{}', ''), '[[:cntrl:]]+', ' ', 'g'), '=+-@ ')),
      case when is_hashed and c.name in ('FirstName', 'MiddleName', 'LastName', 'SSN') then 68
        else nullif(c.length, '')::integer end), ''), '"', '""') || '"' end, ''), ',' order by u.position) || E'\r\n'
  from unnest(columns) with ordinality u (spec, position),
    lateral (select split_part(u.spec, ':', 1), split_part(u.spec, ':', 2)) c (name, length);
$$;
