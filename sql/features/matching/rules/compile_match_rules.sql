-- The questions that conditions read, in every version of a form: people are matched on the version they answered.
create function app_private.questions_read(provider_id uuid, code text, conditions jsonb[])
returns setof app_private.form_questions
language sql stable as $$
  select q.* from app_public.forms f join app_private.form_questions q on q.form_id = f.id
  where f.provider_id = questions_read.provider_id and f.code = questions_read.code
    and q.ref = any (array(select app_private.condition_refs(c) from unnest(conditions) c));
$$;

-- The rules must have no faults.
create function app_private.compiled_rules(provider_id uuid, settings jsonb, guest_fields jsonb, host_fields jsonb)
returns setof app_private.match_rules
language sql stable as $$
  with pairs as (
    select r.index, r.item, p.guest, p.host, row_number() over (order by r.index, p.ordinality)::integer - 1 as bit
    from app_private.json_items(settings -> 'rules') r,
      app_private.rule_pairs(r.item, guest_fields, host_fields) with ordinality p
  ), rules as (
    select p.index, p.item, array_agg(p.bit order by p.bit) as bits, bit_or(set_bit(0::bit(256), p.bit, 1)) as mask,
      array_agg(p.guest order by p.bit) as guest, array_agg(p.host order by p.bit) as host
    from pairs p group by p.index, p.item
  )
  select provider_id, r.index + 1, r.item ->> 'ref', r.item ->> 'kind' = 'exclusion',
    coalesce((r.item -> 'weight')::integer, 1),
    r.item -> 'reason', r.mask, r.bits,
    array(select app_private.compile_condition(c, guest_fields) from unnest(r.guest) c),
    array(select app_private.compile_condition(c, host_fields) from unnest(r.host) c),
    g.restricted is true, h.restricted is true, h.shareable is not false
  from rules r,
    lateral (select bool_or(q.restricted)
      from app_private.questions_read(provider_id, settings ->> 'guestForm', r.guest) q) g (restricted),
    lateral (select bool_or(q.restricted), bool_and(q.shareable)
      from app_private.questions_read(provider_id, settings ->> 'hostForm', r.host) q) h (restricted, shareable);
$$;

-- Compiles the available rule set, and works out everyone's profile anew. The caller holds the provider's lock.
create function app_private.compile_match_rules(provider_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_settings jsonb := app_private.match_settings(provider_id);
  v_guest_fields jsonb := app_private.rule_fields(provider_id, v_settings ->> 'guestForm');
  v_host_fields jsonb := app_private.rule_fields(provider_id, v_settings ->> 'hostForm');
begin
  delete from app_private.match_rules r where r.provider_id = provider_id;
  insert into app_private.match_rules
  select * from app_private.compiled_rules(provider_id, v_settings, v_guest_fields, v_host_fields);

  perform app_private.refresh_match_profile(p.person_id) from (
    select m.person_id from app_private.match_profiles m where m.provider_id = provider_id
    union
    select t.person_id from app_public.tasks t
    where t.provider_id = provider_id and t.kind = 'match' and t.opened_at is not null
  ) p;
end;
$$;
