-- The contrast with white, by the formula of WCAG 2.2. A colour is three bytes.
create function app_private.contrast_with_white(rgb bytea) returns double precision
language sql immutable as $$
  select 1.05 / (0.05 + sum(
    c.weight * case when v <= 0.04045 then v / 12.92 else ((v + 0.055) / 1.055) ^ 2.4 end))
  from (values (0, 0.2126), (1, 0.7152), (2, 0.0722)) c (place, weight),
    lateral (select get_byte(rgb, c.place) / 255::double precision) s (v);
$$;

create function app_private.judge_colour(typed text) returns app_public.colour_check
language plpgsql stable as $$
declare
  v_digits text := substring(lower(btrim(typed)) from '^#?([0-9a-f]{6}|[0-9a-f]{3})$');
  v_rgb bytea;
  v_nearest bytea;
begin
  if v_digits is null then
    perform app_hidden.fail('INVALID_INPUT', 'Write the colour as # and six letters or digits, such as #17494d.');
  end if;
  v_rgb := decode(regexp_replace(v_digits, '^(.)(.)(.)$', '\1\1\2\2\3\3'), 'hex');
  -- Darkening all three parts alike keeps the hue.
  for v_share in reverse 255 .. 0 loop
    v_nearest := v_rgb;
    for i in 0 .. 2 loop
      v_nearest := set_byte(v_nearest, i, round(get_byte(v_rgb, i) * v_share / 255.0)::integer);
    end loop;
    exit when app_private.contrast_with_white(v_nearest) >= 4.5;
  end loop;
  return ('#' || encode(v_rgb, 'hex'), floor(app_private.contrast_with_white(v_rgb) * 100 + 1e-9) / 100,
    v_nearest = v_rgb, '#' || encode(v_nearest, 'hex'));
end;
$$;

create function app_public.check_colour(colour text) returns app_public.colour_check
language plpgsql stable security definer set search_path = '' as $$
begin
  perform app_private.require_admin();
  return app_private.judge_colour(colour);
end;
$$;

comment on function app_public.check_colour is
$$@param colour Such as `#17494d`.
Whether `setLook` would take a colour, and the nearest one that it would. For admins.$$;
grant execute on function app_public.check_colour to hosthome_api;
