-- In each provider: a stay that has ended, with a concern, and an overridden match that is staying.
-- In the north the host is hank, and the guests are gwyn and gail. All are cora's.
create function pg_temp.populate(provider text, staff text, host text, first text, second text) returns void language plpgsql as $$
begin
  perform test.become_owner();
  perform app_private.publish_form_version(test.provider(provider), test.matching_program() #> '{forms, 1}');
  perform app_private.publish_workflow_version(test.provider(provider), w) from jsonb_array_elements(test.matching_program() -> 'workflows') w;
  perform app_private.publish_rule_set(test.provider(provider), test.matching_program() -> 'matching');
  perform test.ready(host, 'host', '{"pets": true}', staff, provider), test.ready(first, 'guest', '{}', staff, provider),
    test.ready(second, 'guest', '{"pets": true}', staff, provider);

  perform test.become(first), app_public.set_favorite(test.home(host), true), test.reach(first, host, 'ended', staff);
  perform test.become(staff), app_public.propose_match(test.id(second), test.id(host), '{pets}', 'A goldfish');
  perform test.become(first), app_public.raise_concern(test.match(first), 'Worried');

  perform test.become_owner();
  perform app_private.publish_workflow_version(test.provider(provider), w) from jsonb_array_elements(test.program() -> 'workflows') w;
end;
$$;
select pg_temp.populate('north', 'cora', 'hank', 'gwyn', 'gail'), pg_temp.populate('south', 'sam', 'sid', 'sal', 'sia');
