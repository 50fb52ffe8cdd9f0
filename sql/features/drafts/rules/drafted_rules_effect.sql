-- A form's choice questions by ref. Its draft may have faults.
create function app_private.drafted_choice_fields(provider_id uuid, code text) returns jsonb
language sql stable as $$
  select jsonb_object_agg(q.ref, jsonb_build_object('title', q.title, 'choices', q.choices))
  from app_private.drafted_choices(provider_id, code) q;
$$;

-- The fields that drafted rules read: those of the form's draft, unless it has faults.
create function app_private.drafted_rule_fields(provider_id uuid, code text) returns jsonb
language plpgsql stable as $$
declare
  v_draft jsonb := app_private.drafted_form(provider_id, code);
begin
  if jsonb_typeof(v_draft -> 'lists') = 'object' then
    v_draft := v_draft || jsonb_build_object('lists', (
      select coalesce(jsonb_object_agg(name, l.choices), '{}')
      from jsonb_object_keys(v_draft -> 'lists') name, app_private.drafted_list(provider_id, code, name) l));
  end if;
  return coalesce(app_private.rule_fields(provider_id, code, case
    when v_draft is null then null
    when not app_private.has_form_draft(provider_id, code) then app_private.complete_form(v_draft)
    when not exists (select from app_private.form_faults(v_draft)) then app_private.complete_form(v_draft) end), '{}');
end;
$$;

-- The drafted rules whose conditions have no fault, compiled. Each one's ref is its index among all the rules.
create function app_private.drafted_rules(provider_id uuid, settings jsonb) returns setof app_private.match_rules
language plpgsql stable as $$
declare
  v_guest jsonb := app_private.drafted_rule_fields(provider_id, settings ->> 'guestForm');
  v_host jsonb := app_private.drafted_rule_fields(provider_id, settings ->> 'hostForm');
  v_rules jsonb := (
    select jsonb_agg(n.rule order by r.index)
    from app_private.json_items(settings -> 'rules') r, lateral (
      select case when jsonb_typeof(r.item) = 'object'
        then r.item - 'weight' || jsonb_build_object('ref', r.index::text, 'reason', 'Unnamed') end) n (rule)
    where r.index < 256 and n.rule is not null
      and not exists (select from app_private.match_rule_faults(n.rule, '', v_guest, v_host)));
begin
  if (select count(*) from app_private.json_items(v_rules) r, app_private.rule_pairs(r.item, v_guest, v_host)) <= 256
  then
    return query select * from app_private.compiled_rules(
      provider_id, settings || jsonb_build_object('rules', v_rules), v_guest, v_host);
  end if;
end;
$$;

-- The guests who wait for a host and the hosts on offer, as far as the calling admin may read their answers.
create function app_private.todays_pool(provider_id uuid, settings jsonb, today date)
returns table (id uuid, role app_public.role, answers jsonb)
language sql stable as $$
  select p.id, p.role, coalesce((
    select a from app_private.matched_response(p.id, settings ->> (p.role || 'Form'), m.response_id) r,
      app_private.answers_for_admin(r) a
    where r.task_id not in (select app_hidden.veiled_reports())), '{}')
  from app_private.match_profiles m join app_public.people p on p.id = m.person_id
  where m.provider_id = $1 and p.id not in (select app_hidden.veiled_people()) and case p.role
    when 'host' then p.id in (select o.host_id from app_private.offered_homes($1, today) o)
    else m.approved and not app_private.has_live_match(p.id)
      and (app_private.main_match_task(p.id)).status <> 'complete' end;
$$;

create function app_public.drafted_rules_effect() returns app_public.rules_effect
language plpgsql stable security definer set search_path = '' set jit = off as $$
declare
  v_provider_id uuid := (app_private.require_admin()).provider_id;
  v_settings jsonb := (app_private.part_of(v_provider_id, 'match_rules', 'matching')).definition;
  v_today date := app_private.provider_today(v_provider_id);
  v_guest_choices jsonb := app_private.drafted_choice_fields(v_provider_id, v_settings ->> 'guestForm');
  v_host_choices jsonb := app_private.drafted_choice_fields(v_provider_id, v_settings ->> 'hostForm');
begin
  return (
    with rules as materialized (
      select r as compiled, r.ref::integer as index, r.mask, r.is_exclusion
      from app_private.drafted_rules(v_provider_id, v_settings) r
    ), pool as materialized (select * from app_private.todays_pool(v_provider_id, v_settings, v_today)),
    people as materialized (
      select p.id, p.role, (
        select coalesce(bit_or(b), 0::bit(256))
        from rules r, app_private.held_bits(r.compiled, p.role, p.answers, v_today) b) as bits
      from pool p
    ), totals as materialized (
      select count(*) filter (where p.role = 'guest') as guests, count(*) filter (where p.role = 'host') as hosts
      from people p
    ), alike as materialized (
      -- People whom a rule cannot tell apart are counted together, which spares it most of the pairs.
      select r.index, p.role, p.bits & r.mask as bits, count(*) as people from rules r, people p group by 1, 2, 3
    ), fired as materialized (
      select g.index, g.people as guests, sum(h.people) as hosts
      from alike g join alike h on h.index = g.index and h.role = 'host' and bit_count(g.bits & h.bits) > 0
      where g.role = 'guest' group by g.index, g.bits, g.people
    ), guests as materialized (
      select p.bits & (select coalesce(bit_or(r.mask), 0::bit(256)) from rules r where r.is_exclusion) as bits,
        app_private.barred_hosts(p.id) as barred
      from people p where p.role = 'guest'
    ), hosts as materialized (select p.id, p.bits from people p where p.role = 'host')
    select (t.guests, t.hosts,
      (select count(*) from guests g
        where not exists (select from hosts h where bit_count(g.bits & h.bits) = 0 and h.id <> all (g.barred))),
      array(
        select (i.item ->> 'ref', case when r.index is not null then c.pairs end,
          case when r.is_exclusion then c.stranded end,
          app_private.list_gap(v_settings, i.item, v_guest_choices, v_host_choices))::app_public.rule_effect
        from app_private.json_items(v_settings -> 'rules') i
        left join rules r on r.index = i.index
        cross join lateral (
          select coalesce(sum(f.guests * f.hosts), 0), coalesce(sum(f.guests) filter (where f.hosts = t.hosts), 0)
          from fired f where f.index = i.index
        ) c (pairs, stranded)
        order by i.index))::app_public.rules_effect
    from totals t);
end;
$$;

comment on function app_public.drafted_rules_effect is
$$@notNull
What the draft of the match rules, or else the rules in force, would do to the guests who wait for a host today and the
hosts on offer. It reads only answers that the caller may read. For admins.$$;
grant execute on function app_public.drafted_rules_effect to hosthome_api;
