-- EXIF that could hold a location is replaced by EXIF that holds only the orientation. Null if it may stay as it is.
create function app_private.bare_exif(exif bytea) returns bytea
language plpgsql immutable as $$
declare
  -- Some writers put JPEG's label before the data in other formats too.
  v_tiff bytea := substr(exif, case when substr(exif, 1, 4) = 'Exif' then 7 else 1 end);
  v_little boolean := substr(v_tiff, 1, 2) = 'II';
  v_orientation bigint := 1;
  v_list bigint;
  v_entry bigint;
begin
  -- The tags of GPS data, a maker's notes, XMP and IPTC, in both byte orders. A chance match only costs other notes.
  if not exists (
    select from unnest('{8825,2588,927c,7c92,02bc,bc02,83bb,bb83}'::text[]) t
    where position(decode(t, 'hex') in v_tiff) > 0)
  then
    return null;
  end if;

  begin
    v_list := app_private.number_at(v_tiff, 4, 4, v_little);
    for i in 0 .. least(app_private.number_at(v_tiff, v_list, 2, v_little), 200) - 1 loop
      v_entry := v_list + 2 + 12 * i;
      continue when app_private.number_at(v_tiff, v_entry, 2, v_little) <> 274;
      -- It should be a 16-bit number, but some phones write one of 32 bits, which is type 4.
      v_orientation := app_private.number_at(v_tiff, v_entry + 8,
        case app_private.number_at(v_tiff, v_entry + 2, 2, v_little) when 4 then 4 else 2 end, v_little);
      exit;
    end loop;
  exception when array_subscript_error or numeric_value_out_of_range then
    null; -- No viewer finds an orientation in it either.
  end;
  -- The header, and a list of one entry.
  return set_byte('\x4d4d002a00000008000101120003000000010001000000000000', 19,
    case when v_orientation between 1 and 8 then v_orientation::integer else 1 end);
end;
$$;

-- XMP has too many ways to name a place, so nothing of it stays but the orientation.
create function app_private.bare_xmp(xmp bytea) returns bytea
language sql immutable as $$
  select convert_to(concat(
    '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">',
    '<rdf:Description xmlns:tiff="http://ns.adobe.com/tiff/1.0/" tiff:Orientation="'
      || substring(encode(substr(xmp, 1, 65536), 'escape') from 'tiff:Orientation(?:=["'']|>)([1-8])') || '"/>',
    '</rdf:RDF></x:xmpmeta>'), 'utf8');
$$;

-- Bytes whose layout cannot be followed may stay only if nothing in them looks like metadata.
create function app_private.without_metadata(bytes bytea) returns bytea
language plpgsql stable as $$
begin
  if exists (
    select from unnest('{Exif,eXIf,EXIF,xmpmeta,rdf:RDF,com.adobe.xmp,Raw profile,Photoshop 3,moov}'::bytea[]) sign
    where position(sign in bytes) > 0)
  then
    perform app_hidden.fail('INVALID_INPUT',
      'The picture is damaged or of an unusual kind, so the place where it was taken cannot be removed from it. '
      'Upload a screenshot of it instead.');
  end if;
  return bytes;
end;
$$;
