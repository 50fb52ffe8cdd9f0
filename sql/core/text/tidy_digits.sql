create function app_private.tidy_digits(value text) returns text
language plpgsql immutable strict as $$
declare
  -- The code point of each script's zero, in order. Unicode puts the other nine digits straight after it.
  v_zeros constant integer[] := '{
    1632, 1776, 1984, 2406, 2534, 2662, 2790, 2918, 3046, 3174, 3302, 3430, 3558, 3664, 3792, 3872, 4160, 4240,
    6112, 6160, 6470, 6608, 6784, 6800, 6992, 7088, 7232, 7248, 42528, 43216, 43264, 43472, 43504, 43600, 44016,
    65296, 66720, 68912, 68928, 69734, 69872, 69942, 70096, 70384, 70736, 70864, 71248, 71360, 71376, 71386, 71472,
    71904, 72016, 72688, 72784, 73040, 73120, 73184, 73552, 90416, 92768, 92864, 93008, 93552, 118000, 120782,
    120792, 120802, 120812, 120822, 123200, 123632, 124144, 124401, 125264, 130032}';
begin
  value := app_private.tidy_code(value);
  if octet_length(value) = length(value) then
    return value;
  end if;
  return (
    select string_agg(case when d.digit <= 9 then d.digit::text else t.c end, '' order by t.n)
    from string_to_table(value, null) with ordinality t (c, n),
      lateral (select ascii(t.c) - v_zeros[width_bucket(ascii(t.c), v_zeros)]) d (digit));
end;
$$;

comment on function app_private.tidy_digits is 'tidy_code, with the digits of any script as 0 to 9.';
