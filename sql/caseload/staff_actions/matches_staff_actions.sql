create function app_public.matches_staff_actions(match app_public.matches) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.matches m
  left join app_public.agreements g on g.match_id = m.id
  cross join lateral (values
    ('edit_agreement', m.status in ('confirmed', 'agreed')),
    ('sign_agreement', m.status = 'confirmed' and g.starts_on is not null
      and (app_hidden.is_entrusted_with(m.guest_id) or app_hidden.is_entrusted_with(m.host_id))
      and not exists (select from app_public.agreement_signatures s where s.agreement_id = g.id and s.party = 'staff')),
    ('start_stay', m.status = 'agreed'),
    ('extend_stay', m.status = 'staying'),
    ('end_stay', m.status = 'staying'),
    ('cancel_match', m.status not in ('staying', 'ended', 'cancelled'))
  ) a (action, is_possible)
  where m.id = match.id and a.is_possible and app_private.party_of(app_hidden.caller(), m) = 'staff';
$$;

comment on function app_public.matches_staff_actions is
$$@behavior +list -connection
What the caller can do to the match now. Empty unless they are staff.$$;
grant execute on function app_public.matches_staff_actions to hosthome_api;
