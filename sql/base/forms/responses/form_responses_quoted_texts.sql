-- Reads nothing but its arguments and the caller's language.
create function app_hidden.fill_quotes(definition jsonb, answers jsonb, shown text[], blank_paths text[]) returns jsonb
language sql stable security definer set search_path = '' as $$
  select app_private.quoted_texts(
    definition, answers, shown, blank_paths, app_private.locale_of((app_private.require_caller()).id));
$$;
grant execute on function app_hidden.fill_quotes to hosthome_api;

-- This runs with the caller's rights, so it quotes only what they may read.
create function app_public.form_responses_quoted_texts(response app_public.form_responses) returns jsonb
language plpgsql stable as $$
begin
  return coalesce((
    select app_hidden.fill_quotes(
      f.definition, app_public.form_responses_readable_answers(response),
      app_public.form_responses_readable_visible_fields(response),
      app_hidden.blank_paths(response.hidden_paths, response.problems))
    from app_public.forms f where f.id = response.form_id and f.definition @> '{"quotes": true}'), '{}');
end;
$$;

comment on function app_public.form_responses_quoted_texts is
$$@notNull
The texts that quote an answer, filled in as far as the caller may read: `{PATH: {title, description}}`. A section's
path is its ref, and `submitMessage` is under the empty path.$$;
grant execute on function app_public.form_responses_quoted_texts to hosthome_api;
