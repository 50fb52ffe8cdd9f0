create function app_public.public_page(provider text, language text default null) returns app_public.welcome_page
language sql stable security definer set search_path = '' as $$
  select o.name, o.country, o.phone,
    coalesce(d.texts -> 'crisisLine' ->> l.tag, d.texts -> 'crisisLine' ->> split_part(l.tag, '-', 1), o.crisis_line,
      app_hidden.localize(d.texts -> 'crisisLine', l.tag, o.language)),
    app_hidden.localize(d.texts -> 'introduction', l.tag, o.language),
    app_hidden.localize(d.texts -> 'privacyNotice', l.tag, o.language),
    app_hidden.localize(d.texts -> 'elsewhere', l.tag, o.language),
    array(
      select (app_hidden.localize(q.item -> 'question', l.tag, o.language),
        app_hidden.localize(q.item -> 'answer', l.tag, o.language))::app_public.question_and_answer
      from app_private.json_items(d.texts -> 'questions') q order by q.index),
    o.guest_sign_up_open, o.host_sign_up_open,
    array(
      select p from unnest(enum_range(null::app_public.public_form_purpose)) p
      where app_private.open_form_code(o.id, p) is not null)
  from app_public.providers o
  left join app_private.front_doors d on d.provider_id = o.id
  cross join coalesce(public_page.language, o.language) l (tag)
  where o.slug = lower(btrim(provider));
$$;

comment on function app_public.public_page is
$$@param provider The provider's slug.
@param language The reader's language, such as `es`. The provider's by default.
What a provider says to the public, and which ways in are open. For anyone. Null if there is no such provider.$$;
grant execute on function app_public.public_page to hosthome_api;
