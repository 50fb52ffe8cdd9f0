-- Fills {{placeholders}} in one pass, so a value that looks like a placeholder stays text.
create function app_private.fill_text(template text, variables jsonb) returns text
language plpgsql immutable as $$
declare
  v_pieces text[] := string_to_array(template, '{{');
  v_text text := coalesce(v_pieces[1], '');
  v_piece text;
  v_name text;
begin
  foreach v_piece in array coalesce(v_pieces[2:], '{}') loop
    v_name := split_part(v_piece, '}}', 1);
    v_text := v_text || coalesce(variables ->> btrim(v_name) || substr(v_piece, length(v_name) + 3), '{{' || v_piece);
  end loop;
  return v_text;
end;
$$;

-- A message in the recipient's language. A variable may itself be a map by language.
create function app_private.render_message(
  recipient_id uuid, topic text, variables jsonb, out subject text, out body text)
language plpgsql stable as $$
begin
  select
    app_private.fill_text(app_private.translated(m.subject, locale), v.all),
    app_private.fill_text(app_private.translated(m.body, locale), v.all)
  into strict subject, body
  from app_public.people p
  join app_public.providers o on o.id = p.provider_id
  cross join app_private.message_text(o.id, topic) m
  cross join app_private.wording_locale(p.language, o) locale
  cross join lateral (
    -- Any other plain string is a name, which is never translated.
    select jsonb_object_agg(key, case when key = 'task' or jsonb_typeof(value) = 'object'
      then app_private.translated(value, locale) else app_hidden.localize(value, p.language, o.language) end) as all
    from jsonb_each(jsonb_build_object('name', (app_private.reach(p.id)).name, 'provider', o.name) || variables)
  ) v
  where p.id = recipient_id;
end;
$$;
