create function app_public.check_match_rules(definition jsonb) returns app_public.definition_fault[]
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_admin();
begin
  return app_private.match_rules_faults(v_caller.provider_id, definition);
end;
$$;

comment on function app_public.check_match_rules is
$$@param definition The match rules to check.
Lists every fault that would stop the rules being published, with its place. For admins.$$;
grant execute on function app_public.check_match_rules to hosthome_api;

create function app_private.match_rules_faults(provider_id uuid, definition jsonb) returns app_public.definition_fault[]
language plpgsql stable as $$
begin
  if definition -> 'rules' -> 256 is not null then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'There may be at most 256 match rules.');
  end if;
  return array(select f from app_private.rule_set_faults(provider_id, coalesce(definition, 'null')) f);
end;
$$;
