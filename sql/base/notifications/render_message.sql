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

-- A wording in a language. A variable may itself be a map by language.
create function app_private.render_wording(
  provider app_public.providers, language text, subject_text jsonb, body_text jsonb, variables jsonb
) returns table (subject text, body text)
language sql stable as $$
  select
    app_private.fill_text(app_private.translated(subject_text, locale), v.all),
    app_private.fill_text(app_private.translated(body_text, locale), v.all)
  from app_private.wording_locale(language, provider) locale
  cross join lateral (
    -- Any other plain string is a name, which is never translated.
    select jsonb_object_agg(key, case when key = 'task' or jsonb_typeof(value) = 'object'
      then app_private.translated(value, locale) else app_hidden.localize(value, language, provider.language) end)
    from jsonb_each(jsonb_build_object('provider', provider.name) || variables)
  ) v ("all");
$$;

-- A message in the recipient's language.
create function app_private.render_message(
  recipient_id uuid, topic text, variables jsonb, out subject text, out body text)
language plpgsql stable as $$
begin
  select w.subject, w.body into strict subject, body
  from app_public.people p
  join app_public.providers o on o.id = p.provider_id
  cross join app_private.message_text(o.id, topic) m
  cross join app_private.reach(p.id) r
  cross join app_private.render_wording(
    o, p.language, m.subject, m.body, jsonb_build_object('name', r.name) || variables) w
  where p.id = recipient_id;
end;
$$;

create function app_private.as_mail(body text, link text, provider_name text) returns text
language sql stable as $$
  select concat_ws(E'\n\n', body, link, provider_name) || E'\n';
$$;

-- Twilio takes 1,600 characters. This leaves room for the link.
create function app_private.as_text_message(body text, link text, provider_name text) returns text
language sql stable as $$
  select concat_ws(' ', left(provider_name || ': ' || body, 1200), link);
$$;
