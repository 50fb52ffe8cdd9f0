create function app_public.match_rule_set_by_version(version integer) returns app_public.match_rule_sets
language sql stable as $$
  select * from app_public.match_rule_sets m where m.version = match_rule_set_by_version.version;
$$;

comment on function app_public.match_rule_set_by_version is
$$@param version The version's number.
One version of the match rules of the caller's provider, or null if the caller can see none.$$;
grant execute on function app_public.match_rule_set_by_version to hosthome_api;
