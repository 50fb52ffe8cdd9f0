-- The labels of the choices that another list lacks. Declining to answer needs no counterpart.
create function app_private.labels_lacking(choices jsonb, others jsonb) returns jsonb
language sql immutable as $$
  select coalesce(jsonb_agg(c.item -> 'label' order by c.index), '[]') from app_private.json_items(choices) c
  where not app_private.choice_values(others) ? (c.item ->> 'value') and c.item ->> 'value' <> 'prefer_not_to_say';
$$;

-- How the choices of the two questions that a `shared` rule compares differ. Null if they do not.
create function app_private.list_gap(settings jsonb, rule jsonb, guest_fields jsonb, host_fields jsonb) returns jsonb
language sql immutable as $$
  select jsonb_build_object('form', settings -> 'guestForm', 'ref', rule #> '{shared, guest}',
    'title', f.guest -> 'title', 'onlyGuests', only_guests, 'onlyHosts', only_hosts)
  from (select guest_fields -> (rule #>> '{shared, guest}'), host_fields -> (rule #>> '{shared, host}'))
      f (guest, host),
    app_private.labels_lacking(f.guest -> 'choices', f.host -> 'choices') only_guests,
    app_private.labels_lacking(f.host -> 'choices', f.guest -> 'choices') only_hosts
  where f.guest ? 'choices' and f.host ? 'choices' and only_guests || only_hosts <> '[]';
$$;

-- Those of some match rules, beside the available forms.
create function app_private.list_gaps(provider_id uuid, settings jsonb) returns setof jsonb
language sql stable as $$
  with fields as materialized (
    select app_private.rule_fields(provider_id, settings ->> 'guestForm') as guest,
      app_private.rule_fields(provider_id, settings ->> 'hostForm') as host
  )
  select gap
  from fields f, app_private.json_items(settings -> 'rules') r,
    app_private.list_gap(settings, r.item, f.guest, f.host) gap
  where gap is not null order by r.index;
$$;
