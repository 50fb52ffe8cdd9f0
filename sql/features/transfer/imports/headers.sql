-- A header without case, accents, spaces and punctuation.
create function app_private.header_key(header text) returns text
language sql immutable as $$
  select regexp_replace(app_private.fold_text(left(header, 1000)),
    '[\u0001-/:-@\[-`{-\u00bf\u2000-\u206f\u3000\ufeff]', '', 'g');
$$;

-- What a spreadsheet calls the column with this index: A for 0.
create function app_private.column_letter(index integer) returns text
language plpgsql immutable as $$
begin
  return case when index < 26 then '' else app_private.column_letter(index / 26 - 1) end || chr(65 + index % 26);
end;
$$;

-- The details of a person that a column can hold, and the headers that name each.
create function app_private.detail_headers() returns table (detail text, keys text[])
language sql immutable as $$
  values
    ('name', '{name,fullname,nombrecompleto,nombreyapellido,nombreyapellidos,firstandlastname,firstlastname,
      namelastfirst,lastfirst,lastnamefirstname,comotellamas}'::text[]),
    ('first_name', '{firstname,first,givenname,givennames,forename,fname,namefirst,nombre,nombres,primernombre}'),
    ('middle_name', '{middlename,middle,middleinitial,namemiddle,segundonombre}'),
    ('last_name', '{lastname,last,surname,familyname,lname,namelast,apellido,apellidos,apellidopaterno,
      primerapellido,apellido1}'),
    ('second_last_name', '{secondlastname,secondsurname,apellidomaterno,segundoapellido,apellido2}'),
    ('email', '{email,emailaddress,mail,correo,correoelectronico,direcciondecorreoelectronico}'),
    ('phone', '{phone,phonenumber,telephone,telephonenumber,tel,mobile,mobilephone,mobilenumber,cell,cellphone,
      cellphonenumber,telefono,numerodetelefono,celular,movil}'),
    ('role', '{role,rol}'),
    ('language', '{language,preferredlanguage,idioma}'),
    ('coordinator', '{coordinator,coordinatoremail,coordinador,coordinadora}');
$$;

-- Which detail a header names. One that only hints at it, as a question does, gives way to one that names it.
create function app_private.detail_named(header text, out detail text, out is_hint boolean)
language plpgsql immutable as $$
declare
  v_key text := app_private.header_key(header);
  v_bare text := case when v_key in ('username', 'nombredeusuario') then 'email' else regexp_replace(v_key,
    '^((please)?(whatis|whats|enter)?your|(cuales)?(tu|su)|primary|personal|legal)|(required|optional)$', '', 'g') end;
begin
  select d.detail, v_key <> all (d.keys) into detail, is_hint from app_private.detail_headers() d
  where v_key = any (d.keys) or v_bare = any (d.keys) limit 1;
end;
$$;

-- Whether a header says that the columns after it, or under it, are about someone else.
create function app_private.names_someone_else(header text) returns boolean
language sql immutable as $$
  select app_private.header_key(header) ~ ('^(emergency(contact)?|nextofkin|(parent(or)?|legal)?guardian|parent'
    '|reference|spouse|partner|contactodeemergencia|tutor(legal)?|referencia)'
    '(details|info|information|name)?[0-9]?$');
$$;

-- The number of the header row: of those near the top that name the email column, the one that names most.
-- Where people need no address, a name will do.
create function app_private.header_number(rows jsonb, without_email boolean) returns integer
language sql immutable as $$
  select r.number
  from (select n, rows -> (n - 1) from generate_series(1, 100) n) r (number, cells),
    jsonb_array_elements_text(r.cells) c (header), app_private.detail_named(c.header) d
  group by r.number having bool_or(d.detail = 'email' or (without_email and d.detail like '%name'))
  order by count(distinct d.detail) desc, r.number limit 1;
$$;

-- Where no header is known, the row above the first address lets staff say what each column is.
create function app_private.likely_header_number(rows jsonb) returns integer
language sql immutable as $$
  select max(n) from generate_series(1, 100) n
  where jsonb_array_length(rows -> (n - 1)) > 1 and rows -> (n - 1) @? '$[*] ? (@ like_regex "\\S")' and n < (
    select min(m) from generate_series(1, 100) m
    where rows -> (m - 1) @? '$[*] ? (@ like_regex "^\\s*\\S+@\\S+\\s*$")' and jsonb_array_length(rows -> (m - 1)) > 1);
$$;

-- Which of our own exports has these headers: people, responses or none.
create function app_private.export_headed(headers jsonb) returns text
language sql immutable as $$
  select case
    when headers ?| '{_response_id,_person_id,_submitted_at}' and headers ? '_email' then 'responses'
    when headers ?& '{Name,Email,Enrollment,Stage,ID}' then 'people'
  end;
$$;
