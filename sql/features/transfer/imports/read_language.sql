-- The code of the language that a cell names in English, in Spanish or in itself, or gives as a code.
-- Null for anything else: a column headed "Language" also holds "No" and "N/A".
create function app_private.language_in_cell(cell text) returns text
language plpgsql immutable as $$
declare
  v_word text := app_private.fold_text(cell);
  v_code text;
begin
  select l.code into v_code from (values
    ('en', '{english,ingles,eng}'::text[]), ('es', '{spanish,espanol,castellano,spa,esp}'),
    ('am', '{amharic,amarico}'), ('ar', '{arabic,arabe,العربية}'), ('ase', '{asl,american sign language}'),
    ('bn', '{bengali,bangla}'), ('de', '{german,aleman,deutsch}'), ('el', '{greek,griego}'),
    ('fa', '{persian,farsi,persa,فارسی}'), ('fil', '{filipino}'), ('fr', '{french,frances,francais}'),
    ('gu', '{gujarati}'), ('haw', '{hawaiian}'), ('he', '{hebrew,hebreo,עברית}'), ('hi', '{hindi}'),
    ('hmn', '{hmong}'), ('hy', '{armenian,armenio,հայերեն}'),
    ('ht', '{haitian creole,haitian,criollo haitiano,kreyol}'), ('id', '{indonesian,indonesio}'),
    ('it', '{italian,italiano}'), ('ja', '{japanese,japones,日本語}'), ('km', '{khmer,cambodian,jemer}'),
    ('ko', '{korean,coreano,한국어}'), ('ku', '{kurdish,kurdo}'), ('lo', '{lao,laotian}'),
    ('my', '{burmese,birmano}'), ('ne', '{nepali}'), ('nl', '{dutch,neerlandes,nederlands}'),
    ('no', '{norwegian,noruego,norsk}'), ('nv', '{navajo}'), ('om', '{oromo}'), ('pa', '{punjabi,panjabi}'),
    ('pl', '{polish,polaco,polski}'), ('prs', '{dari}'), ('ps', '{pashto}'), ('pt', '{portuguese,portugues}'),
    ('ro', '{romanian,rumano}'), ('ru', '{russian,ruso,русский}'), ('rw', '{kinyarwanda}'),
    ('sm', '{samoan,samoano}'), ('so', '{somali}'), ('sq', '{albanian,albanes}'), ('sv', '{swedish,sueco}'),
    ('sw', '{swahili,suajili,kiswahili}'), ('ta', '{tamil}'), ('te', '{telugu}'), ('th', '{thai,tailandes}'),
    ('ti', '{tigrinya}'), ('tl', '{tagalog,tagalo}'), ('to', '{tongan}'), ('tr', '{turkish,turco,turkce}'),
    ('uk', '{ukrainian,ucraniano,українська}'), ('ur', '{urdu}'),
    ('vi', '{vietnamese,vietnamita,tieng viet}'), ('yo', '{yoruba}'), ('yue', '{cantonese,cantones}'),
    ('zh', '{chinese,chino,mandarin,中文}')
  ) l (code, names)
  where v_word = any (l.names) or normalize(lower(cell)) = any (l.names) or v_word = l.code and v_word <> 'no' limit 1;
  return coalesce(v_code, case
    when v_word ~ '^[a-z]{2}[-_][a-z0-9]{2,8}$' then left(v_word, 2) || '-' || substr(cell, 4)
    -- Other codes count only as a program would write them.
    when cell ~ '^[a-z]{2,3}(-[A-Za-z0-9]{2,8})?$' and cell !~ '^(no|na|si|sp|ok|yes|non|nil|tbd|unk|any|all|idk)$'
      then cell
  end);
end;
$$;
