create function app_private.draw_up_agreement(match app_public.matches) returns void
language plpgsql volatile as $$
declare
  v_texts jsonb := app_private.match_settings(match.provider_id) -> 'agreement';
  v_rules jsonb := coalesce(
    (select o.rules from app_private.offered_house_rules o where o.match_id = match.id),
    app_private.current_house_rules(match));
begin
  if v_texts is null then
    perform app_hidden.fail('CONFLICT',
      'The provider has yet to publish its match rules, which hold the agreement''s terms.');
  end if;
  v_texts := v_texts || jsonb_strip_nulls(jsonb_build_object('houseRules', v_rules));
  insert into app_public.agreements (provider_id, match_id, texts, guest_name, host_name)
  select match.provider_id, match.id, v_texts, g.name, h.name
  from app_public.people g, app_public.people h where g.id = match.guest_id and h.id = match.host_id;
  perform app_private.notify_both_sides(match, 'agreement_ready'),
    app_private.notify_match_staff(match, 'agreement_ready');
end;
$$;

-- What a signature covers: the whole document, in all its languages.
create function app_private.agreement_hash(agreement app_public.agreements) returns text
language sql stable as $$
  select encode(sha256(convert_to((to_jsonb(agreement) - 'updated_at')::text, 'utf8')), 'hex');
$$;
