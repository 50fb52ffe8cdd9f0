create function app_public.open_logo(logo_id uuid, out content_type text, out content bytea)
language plpgsql stable security definer set search_path = '' as $$
begin
  select l.logo_type, l.logo into content_type, content from app_private.looks l where l.logo_id = open_logo.logo_id;
  if not found then
    perform app_hidden.fail('NOT_FOUND', 'There is no such file.');
  end if;
end;
$$;

comment on function app_public.open_logo is
$$@behavior -*
The picture at a `Look.logoUrl`. For anyone.$$;
grant execute on function app_public.open_logo to hosthome_api;
