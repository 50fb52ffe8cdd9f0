create function app_private.publish_rule_set(provider_id uuid, definition jsonb) returns app_public.match_rule_sets
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_rule_set app_public.match_rule_sets;
begin
  perform app_private.lock_provider(provider_id);
  perform app_private.refuse_faults(app_private.match_rules_faults(provider_id, definition));

  update app_public.match_rule_sets s set status = 'disabled'
  where s.provider_id = provider_id and s.status = 'available';
  insert into app_public.match_rule_sets (provider_id, version, status, definition)
  select provider_id, coalesce(max(s.version), 0) + 1, 'available', definition
  from app_public.match_rule_sets s where s.provider_id = provider_id
  returning * into v_rule_set;
  perform app_private.compile_match_rules(provider_id);
  perform app_private.record_event(
    'match_rules_published', provider_id, null, details => jsonb_build_object('version', v_rule_set.version));
  return v_rule_set;
end;
$$;

create function app_public.publish_match_rules(definition jsonb) returns app_public.match_rule_sets
language sql volatile security definer set search_path = '' as $$
  select app_private.publish_rule_set((app_private.require_admin()).provider_id, definition);
$$;

comment on function app_public.publish_match_rules is
$$@resultFieldName matchRuleSet
@param definition The rules, the forms they read, the agreement and the check-ins.
Checks every ref and choice value against the available forms, and puts the rules in force at once. For admins.$$;
grant execute on function app_public.publish_match_rules to hosthome_api;
