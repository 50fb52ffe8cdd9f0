create function app_public.public_page(provider text, language text default null) returns app_public.welcome_page
language sql stable security definer set search_path = '' as $$
  select o.name, o.country, o.phone,
    coalesce(app_private.written_in(d.texts -> 'crisisLine', l.tag), o.crisis_line,
      app_hidden.localize(d.texts -> 'crisisLine', l.tag, o.language)),
    app_private.translated(d.texts -> 'introduction', locale),
    app_private.translated(d.texts -> 'privacyNotice', locale),
    app_private.translated(d.texts -> 'elsewhere', locale),
    array(
      select (app_private.translated(q.item -> 'question', locale),
        app_private.translated(q.item -> 'answer', locale))::app_public.question_and_answer
      from app_private.json_items(d.texts -> 'questions') q order by q.index),
    o.guest_sign_up_open, o.host_sign_up_open,
    array(
      select p from unnest(enum_range(null::app_public.public_form_purpose)) p
      where app_private.open_form_code(o.id, p) is not null),
    o.min_guest_age, o.max_guest_age
  from app_public.providers o
  left join app_private.front_doors d on d.provider_id = o.id
  cross join coalesce(public_page.language, o.language) l (tag)
  cross join app_private.wording_locale(l.tag, o) locale
  where o.slug = lower(btrim(provider));
$$;

comment on function app_public.public_page is
$$@param provider The provider's slug.
@param language The reader's language, such as `es`. The provider's by default.
What a provider says to the public, and which ways in are open. For anyone. Null if there is no such provider.$$;
grant execute on function app_public.public_page to hosthome_api;
