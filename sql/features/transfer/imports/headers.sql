-- A header without case, accents, spaces and punctuation.
create function app_private.header_key(header text) returns text
language sql immutable as $$
  select regexp_replace(app_private.fold_text(left(header, 1000)), '[\u0001-/:-@\[-`{-\u00bf\u2000-\u206f\u3000\ufeff]', '', 'g');
$$;

-- Which of a person's details a header names. "ignored" marks the columns that only an export fills.
create function app_private.detail_named(header text) returns text
language sql immutable as $$
  select d.detail from app_private.header_key(header) k (key), (values
    ('email', '{email,emailaddress,mail,correo,correoelectronico}'::text[]),
    ('name', '{name,fullname,nombrecompleto}'),
    ('first_name', '{firstname,first,givenname,forename,nombre,nombres}'),
    ('middle_name', '{middlename}'),
    ('last_name', '{lastname,last,surname,familyname,apellido,apellidos}'),
    ('role', '{role,rol}'),
    ('phone', '{phone,phonenumber,telephone,tel,mobile,mobilephone,cell,cellphone,telefono}'),
    ('language', '{language,preferredlanguage,idioma}'),
    ('coordinator', '{coordinator,coordinatoremail,coordinador,coordinadora}'),
    ('ignored', '{id,responseid,personid,status,enrollment,stage,createdat,submittedat,version,latest,withheld}')
  ) d (detail, keys)
  where k.key = any (d.keys);
$$;

-- The number of the header row: of those near the top that name the email column, the one that names most.
create function app_private.header_number(rows jsonb) returns integer
language sql immutable as $$
  select r.number
  from (select n, rows -> (n - 1) from generate_series(1, 100) n) r (number, cells),
    jsonb_array_elements_text(r.cells) c (header), app_private.detail_named(c.header) d (detail)
  group by r.number having bool_or(d.detail = 'email')
  order by count(distinct d.detail) desc, r.number limit 1;
$$;
