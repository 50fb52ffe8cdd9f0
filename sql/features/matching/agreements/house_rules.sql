-- The rules on a host's card now, in each language that a signer may read. JSON's null if there are none.
create function app_private.current_house_rules(match app_public.matches) returns jsonb
language sql stable as $$
  select coalesce(jsonb_object_agg(l.language, t.rules) filter (where t.rules is not null), 'null')
  from app_private.match_profiles m join app_public.providers o on o.id = m.provider_id,
    lateral (
      select unnest(array['en', 'es', o.language])
      union select p.language from app_public.people p where p.id in (match.guest_id, match.host_id)) l (language),
    app_private.card_lines(app_private.match_settings(o.id) #> '{cards, host, houseRules}', m.form_id,
      m.shared_answers, app_private.wording_locale(l.language, o), E'\n') t (rules)
  where m.provider_id = match.provider_id and m.person_id = match.host_id;
$$;

-- Keeps the rules that the guest saw on choosing, so that a later change to the host's answers does not slip in.
create function app_private.keep_offered_house_rules() returns trigger
language plpgsql volatile as $$
begin
  delete from app_private.offered_house_rules o where o.match_id = new.id;
  if new.status = 'chosen' then
    insert into app_private.offered_house_rules values (new.id, new.provider_id, app_private.current_house_rules(new));
  end if;
  return null;
end;
$$;

-- An agreement's texts with the rules as someone typed them. Null, or any language's present words, changes nothing.
create function app_private.with_house_rules(texts jsonb, typed text) returns jsonb
language sql stable as $$
  select case
    when typed is null or jsonb_path_query_array(texts, 'lax $.houseRules.*') ? t.rules then texts
    when t.rules is null then texts - 'houseRules'
    else texts || jsonb_build_object('houseRules', t.rules) end
  from app_private.clean_text(typed, 'house rules') t (rules);
$$;
