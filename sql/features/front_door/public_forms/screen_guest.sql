create function app_public.screen_guest(ticket text, answers jsonb, language text default null)
returns app_public.screening_result
language plpgsql stable security definer set search_path = '' as $$
declare
  v_ticket app_private.ticket := app_private.require_ticket(ticket);
  v_locale jsonb := app_private.public_locale(v_ticket.provider_id, language);
  v_definition jsonb := (select f.definition from app_public.forms f where f.id = v_ticket.form_id);
  v_fields jsonb := (
    select jsonb_object_agg(f.ref, f.field) from app_private.form_fields(v_definition) f where f.parent_ref is null);
  v_messages text[];
begin
  if v_ticket.purpose <> 'screening' then
    perform app_hidden.fail('INVALID_INPUT', 'This ticket is for another form.');
  end if;
  answers := app_private.finished_answers(v_ticket.form_id, answers, v_locale);
  v_messages := array(
    select app_hidden.localize(s.item -> 'message', v_locale ->> 'language', v_locale ->> 'fallbackLanguage')
    from app_private.json_items(v_definition -> 'screenOut') s, app_public.providers o
    where o.id = v_ticket.provider_id and case
      when s.item ->> 'belowAges' is not null then (answers ->> (s.item ->> 'belowAges'))::numeric < o.min_guest_age
      when s.item ->> 'aboveAges' is not null
        then floor((answers ->> (s.item ->> 'aboveAges'))::numeric) > o.max_guest_age
      else app_private.holds(
        app_private.compile_condition(s.item -> 'if', v_fields), answers, (v_locale ->> 'today')::date) end
    order by s.index);
  return (v_messages <> '{}', v_messages);
end;
$$;

comment on function app_public.screen_guest is
$$@param ticket From `publicForm`.
@param answers All answers to the screening, by field ref.
@param language The language of the messages. The provider's by default.
Says whether the screening rules someone out, and stores nothing. For anyone.$$;
grant execute on function app_public.screen_guest to hosthome_api;
