-- A pgTAP file never commits, so it runs what the commit would. It leaves the test as the owner.
create function test.settle() returns void language plpgsql
as $$ begin perform test.become_owner(); perform app_private.run_actions(); end $$;

create function test.with_rules(rules jsonb) returns jsonb language sql
as $$ select test.program() #> '{workflows, 0}' || jsonb_build_object('actions', rules) $$;

-- Publishes north's guest workflow with these rules, and a new guest joins it.
create function test.join_with_rules(handle text, rules jsonb, coordinator text default 'cora') returns void language plpgsql as $$
begin
  perform test.become_owner();
  perform app_private.publish_workflow_version(test.provider(), test.with_rules(rules));
  perform test.add_person(handle, 'guest', coordinator);
  perform test.settle();
end;
$$;

-- The runs about a person, such as 'greet:done remind:not_matched', as far as the caller sees them.
create function test.runs(handle text) returns text language sql stable as $$
  select coalesce(string_agg(r.rule || ':' || r.outcome, ' ' order by r.created_at), '')
  from app_public.action_runs r where r.person_id = test.id(handle);
$$;

create function test.webhook() returns uuid language sql stable security definer
as $$ select w.id from app_public.webhooks w where w.provider_id = test.provider() and w.name = 'crm' $$;
