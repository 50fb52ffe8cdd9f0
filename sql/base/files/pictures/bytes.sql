-- The unsigned number in `width` bytes from an offset. Reading past the end raises array_subscript_error.
create function app_private.number_at(bytes bytea, start bigint, width integer, little_endian boolean default false)
returns bigint
language plpgsql immutable as $$
declare
  v_number bigint := 0;
begin
  for i in 0 .. width - 1 loop
    v_number := v_number * 256
      + get_byte(bytes, (start + case when little_endian then width - 1 - i else i end)::integer);
  end loop;
  return v_number;
end;
$$;

-- So many bytes from an offset. Reading past the end raises array_subscript_error.
create function app_private.bytes_at(bytes bytea, start bigint, size bigint) returns bytea
language plpgsql immutable as $$
begin
  if size < 0 or start + size > length(bytes) then
    raise array_subscript_error;
  end if;
  return substr(bytes, start::integer + 1, size::integer);
end;
$$;

create function app_private.little_endian(number integer) returns bytea
language sql immutable as $$
  select string_agg(substr(int4send(number), i, 1), '' order by i desc) from generate_series(1, 4) i;
$$;

create function app_private.joined_bytes(parts bytea[]) returns bytea
language sql immutable as $$
  select string_agg(p.part, '' order by p.n) from unnest(parts) with ordinality p (part, n);
$$;

-- PostgreSQL has this built in only from version 18. It is slow, and meant for a few hundred bytes.
create function app_private.crc32(bytes bytea) returns bytea
language plpgsql immutable as $$
declare
  v_crc bigint := 4294967295;
begin
  for i in 0 .. length(bytes) - 1 loop
    v_crc := v_crc # get_byte(bytes, i);
    for v_bit in 1 .. 8 loop
      v_crc := (v_crc >> 1) # ((v_crc & 1) * 3988292384);
    end loop;
  end loop;
  return substr(int8send(v_crc # 4294967295), 5);
end;
$$;
