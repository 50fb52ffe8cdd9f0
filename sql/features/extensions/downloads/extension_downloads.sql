create function app_public.extension_downloads() returns app_public.extension_summary[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_locale jsonb := app_private.locale_of((app_private.require_admin()).id);
begin
  return array(
    select (e.name, app_private.download_words(e.content #> '{download, title}', v_locale),
      app_private.download_words(e.content #> '{download, about}', v_locale))::app_public.extension_summary
    from graphile_migrate.hosthome_extensions e where e.is_active and e.content ? 'download' order by e.position);
end;
$$;

comment on function app_public.extension_downloads is 'The downloads that extensions offer. For admins.';
grant execute on function app_public.extension_downloads to hosthome_api;
