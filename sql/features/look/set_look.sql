create function app_public.set_look(colour text default null, is_in_guest_mail boolean default null)
returns app_public.look
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v_check app_public.colour_check;
begin
  if btrim(colour) <> '' then
    v_check := app_private.judge_colour(colour);
    if not v_check.passes then
      perform app_hidden.fail('INVALID_INPUT',
        format('White words are too hard to read on this colour. The nearest that works is %s.', v_check.nearest),
        jsonb_build_object('nearest', v_check.nearest));
    end if;
  end if;
  insert into app_private.looks (provider_id) values (v_caller.provider_id) on conflict do nothing;
  update app_private.looks l set
    colour = case when colour is null then l.colour else v_check.colour end,
    is_in_guest_mail = coalesce(is_in_guest_mail, l.is_in_guest_mail)
  where l.provider_id = v_caller.provider_id;
  perform app_private.record_event('provider_updated', v_caller.provider_id, null);
  return app_private.look_of(v_caller.provider_id);
end;
$$;

comment on function app_public.set_look is
$$@resultFieldName look
@param colour Such as `#17494d`, or an empty string for the built-in one.
@param is_in_guest_mail Whether mail to guests, and to outsiders about them, has the colour and logo too.
Changes the settings that are given. A colour whose contrast with white is under 4.5 to 1 is refused, and the error's
`nearest` is one that passes. For admins.$$;
grant execute on function app_public.set_look to hosthome_api;
