-- The boxes between two offsets: where each starts, where its data starts, and where it ends.
create function app_private.heic_boxes(content bytea, first bigint, last bigint)
returns table (type text, start bigint, data bigint, stop bigint)
language plpgsql immutable as $$
begin
  stop := first;
  for v_step in 1 .. 10000 loop
    if stop = last then
      return;
    end if;
    start := stop;
    type := encode(app_private.bytes_at(content, start + 4, 4), 'escape');
    data := start + 8;
    stop := start + app_private.number_at(content, start, 4);
    if stop = start then
      stop := last;
    elsif stop = start + 1 then
      data := start + 16;
      stop := start + app_private.number_at(content, start + 8, 8);
    end if;
    exit when stop not between data and last;
    return next;
  end loop;
  raise array_subscript_error;
end;
$$;

-- Where the pieces of some items are, by the "iloc" box whose data starts at `iloc`.
create function app_private.heic_pieces(content bytea, iloc bigint, idat bigint, items bigint[])
returns table (item bigint, piece integer, start bigint, size bigint)
language plpgsql immutable as $$
declare
  v_version integer := app_private.number_at(content, iloc, 1);
  v_id_width integer := case when v_version < 2 then 2 else 4 end;
  v_widths integer := app_private.number_at(content, iloc + 4, 2);
  v_start_width integer := v_widths >> 12;
  v_size_width integer := (v_widths >> 8) & 15;
  v_base_width integer := (v_widths >> 4) & 15;
  v_index_width integer := case when v_version > 0 then v_widths & 15 else 0 end;
  v_piece_width integer := v_index_width + v_start_width + v_size_width;
  v_count bigint := app_private.number_at(content, iloc + 6, v_id_width);
  v_at bigint := iloc + 6 + v_id_width;
  v_found integer := 0;
  v_method integer := 0;
  v_base bigint;
  v_pieces integer;
begin
  if v_count > 10000 then
    raise array_subscript_error;
  end if;
  for i in 1 .. v_count loop
    item := app_private.number_at(content, v_at, v_id_width);
    v_at := v_at + v_id_width;
    if v_version > 0 then
      v_method := app_private.number_at(content, v_at, 2) & 15;
      v_at := v_at + 2;
    end if;
    -- Offsets count from the start of the file, or of the "idat" box.
    v_base := app_private.number_at(content, v_at + 2, v_base_width) + case v_method when 0 then 0 when 1 then idat end;
    v_pieces := app_private.number_at(content, v_at + 2 + v_base_width, 2);
    v_at := v_at + 4 + v_base_width;
    for p in 0 .. case when item = any (items) then v_pieces - 1 else -1 end loop
      piece := p;
      start := v_base + app_private.number_at(content, v_at + p * v_piece_width + v_index_width, v_start_width);
      size := app_private.number_at(content, v_at + (p + 1) * v_piece_width - v_size_width, v_size_width);
      v_found := v_found + 1;
      if start is null or size not between 1 and 1024 * 1024 or v_found > 32 then
        raise array_subscript_error;
      end if;
      return next;
    end loop;
    v_at := v_at + v_pieces * v_piece_width;
  end loop;
end;
$$;

-- A HEIC finds its items by their offsets, so metadata is overwritten where it lies and nothing moves.
create function app_private.bare_heic(content bytea) returns bytea
language plpgsql stable as $$
declare
  v_bare bytea := content;
  v_box record;
  v_piece record;
  v_iloc bigint;
  v_idat bigint;
  v_exif bigint[] := '{}';
  v_xmp bigint[] := '{}';
  v_new bytea;
begin
  for v_box in
    select b.*, count(*) over () as boxes from app_private.heic_boxes(content, 0, length(content)) b
  loop
    if v_box.type = 'moov' then
      perform app_hidden.fail('INVALID_INPUT',
        'The picture holds a film, from which the place where it was taken cannot be removed. Upload a still picture.');
    elsif v_box.boxes > 32 then
      raise array_subscript_error;
    elsif v_box.type = 'meta' then
      with boxes as (select * from app_private.heic_boxes(content, v_box.data + 4, v_box.stop)),
      list as materialized (select * from boxes b where b.type = 'iinf' limit 1),
      items as (
        select app_private.number_at(content, e.data + 4, w.width) as id,
          app_private.bytes_at(content, e.data + 6 + w.width, 4) as type
        from list b,
          app_private.heic_boxes(content,
            b.data + case app_private.number_at(content, b.data, 1) when 0 then 6 else 8 end, b.stop) e,
          lateral (select case app_private.number_at(content, e.data, 1) when 3 then 4 else 2 end) w (width))
      select (select min(b.data) from boxes b where b.type = 'iloc'),
        (select min(b.data) from boxes b where b.type = 'idat'),
        array(select i.id from items i where i.type = 'Exif'), array(select i.id from items i where i.type = 'mime')
      into v_iloc, v_idat, v_exif, v_xmp;
    elsif v_box.type not in ('ftyp', 'mdat', 'etyp') then
      -- Such as the film of a motion photo, or a maker's notes.
      v_new := 'free'::bytea || app_private.bytes_at(content, v_box.start + 8, v_box.data - v_box.start - 8)
        || decode(repeat('00', (v_box.stop - v_box.data)::integer), 'hex');
      v_bare := overlay(v_bare placing v_new from v_box.start::integer + 5);
    end if;
  end loop;
  if v_iloc is null then
    return app_private.without_metadata(content);
  end if;

  for v_piece in
    select p.*, sum(p.size) over (partition by p.item order by p.piece) - p.size as before,
      string_agg(app_private.bytes_at(content, p.start, p.size), '') over (
        partition by p.item order by p.piece rows between unbounded preceding and unbounded following) as whole
    from app_private.heic_pieces(content, v_iloc, v_idat, v_exif || v_xmp) p
  loop
    if v_piece.item = any (v_exif) then
      -- The item starts with the distance to its EXIF data.
      v_new := '\x00000006457869660000'::bytea
        || app_private.bare_exif(substr(v_piece.whole, 5 + app_private.number_at(v_piece.whole, 0, 4)::integer));
      continue when v_new is null;
      v_new := v_new || decode(repeat('00', length(v_piece.whole)), 'hex');
    else
      v_new := app_private.bare_xmp(v_piece.whole);
      v_new := case when length(v_new) <= length(v_piece.whole) then v_new else '' end
        || convert_to(repeat(' ', length(v_piece.whole)), 'utf8');
    end if;
    v_bare := overlay(v_bare placing app_private.bytes_at(v_new, v_piece.before::bigint, v_piece.size)
      from v_piece.start::integer + 1);
  end loop;
  return v_bare;
end;
$$;
