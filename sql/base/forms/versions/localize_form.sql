-- A form, or a part of one, with each text in one language and its choices in the order to show them.
-- Quotes are left blank: quoted_texts fills them for a reader.
-- `seed` fixes a random order, so that it does not change under someone who is answering.
create function app_private.localize_form(node jsonb, locale jsonb, seed text) returns jsonb
language plpgsql stable as $$
declare
  v_language text := locale ->> 'language';
  v_fallback text := locale ->> 'fallbackLanguage';
begin
  if jsonb_typeof(node) is distinct from 'object' then
    return node;
  elsif node @> '{"quotes": true}' then
    locale := locale || '{"quotes": true}';
  end if;
  return (
    select coalesce(jsonb_object_agg(e.key, case
      when locale ? 'quotes' and (e.key = 'submitMessage' or (e.key in ('title', 'description') and node ? 'ref'))
        then to_jsonb(regexp_replace(
          app_hidden.localize(e.value, v_language, v_fallback), app_private.quote_pattern(), '…', 'g'))
      when e.key = 'default' then app_private.default_answer(node, locale)
      when e.key in ('title', 'description', 'startMessage', 'submitMessage', 'itemTitle', 'label', 'message',
        'requiredMessage', 'invalidMessage')
        then to_jsonb(app_hidden.localize(e.value, v_language, v_fallback))
      when e.key = 'labels' and jsonb_typeof(e.value) = 'object'
        then (select jsonb_object_agg(l.key, app_hidden.localize(l.value, v_language, v_fallback))
          from jsonb_each(e.value) l)
      when e.key in ('sections', 'fields', 'rules', 'choices') then (
        select coalesce(jsonb_agg(c.child order by case node ->> 'order'
          when 'alphabetical' then app_private.fold_text(c.child ->> 'label')
          when 'random' then md5(concat(seed, node ->> 'ref', c.child ->> 'value')) end, i.index), '[]')
        from app_private.json_items(e.value) i, app_private.localize_form(i.item, locale, seed) c (child))
      else e.value
    end), '{}')
    from jsonb_each(node - 'lists') e);
end;
$$;

create function app_public.localize_form(definition jsonb, language text default null) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_caller();
begin
  perform app_private.check_form_size(definition);
  definition := app_private.with_lists(app_private.with_borrowed_lists(v_caller.provider_id, definition));
  return app_private.localize_form(definition, app_private.locale_in(v_caller, language), v_caller.id::text);
end;
$$;
comment on function app_public.localize_form is
$$@param definition Any form.
@param language Such as `es`. By default it is the caller's.
The definition as `Form.localizedDefinition` would give it, for drawing a form that is not saved.$$;

grant execute on function app_public.localize_form to hosthome_api;
