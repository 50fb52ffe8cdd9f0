create function app_public.concerns_match_id_or_nil(concern app_public.concerns) returns uuid
language sql stable as $$
  select coalesce(concern.match_id, '00000000-0000-0000-0000-000000000000');
$$;

comment on function app_public.concerns_match_id_or_nil is
$$@fieldName matchId
@notNull
@deprecated Use `match`, which is null for a concern about no match.
The id of its match, or all zeros if it has none.$$;
grant execute on function app_public.concerns_match_id_or_nil to hosthome_api;
