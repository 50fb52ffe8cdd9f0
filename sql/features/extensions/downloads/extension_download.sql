create function app_public.extension_download(name text, since date, until date) returns app_public.extension_download
language plpgsql stable security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_admin app_public.people := app_private.require_admin();
  v_locale jsonb := app_private.locale_of(v_admin.id);
  v_definition jsonb := app_private.download_definition(name);
  v_status jsonb := app_private.download_status(name, v_admin.provider_id, since, until);
begin
  return (
    app_private.download_words(v_definition -> 'title', v_locale),
    app_private.download_words(v_definition -> 'about', v_locale),
    app_private.extension_content(name) -> 'settings',
    (app_private.settings_of_extension(name, v_admin.provider_id)).answers,
    app_private.download_words(v_status -> 'obstacle', v_locale),
    app_private.download_words(v_status -> 'summary', v_locale),
    app_private.download_choices(v_definition -> 'options', null, v_locale),
    app_private.download_choices(v_definition -> 'actions', coalesce(v_status -> 'actions', '[]'), v_locale),
    array(
      select (p.id, p.name, app_private.download_words(n.item -> 'text', v_locale),
        app_private.download_choices(v_definition -> 'actions', coalesce(n.item -> 'actions', '[]'), v_locale)
      )::app_public.extension_note
      from app_private.json_items(v_status -> 'notes') n
      left join app_public.people p on p.id = (n.item ->> 'personId')::uuid
      where p.id is null or p.id not in (select app_hidden.veiled_people()) order by n.index));
end;
$$;

comment on function app_public.extension_download is
$$@param name The extension.
@param since The first day of the period.
@param until Its last day.
What an extension's download would hold for a period, and what is missing for whom. The file itself is at
`/exports/extension/NAME.zip`. For admins.$$;
grant execute on function app_public.extension_download to hosthome_api;
