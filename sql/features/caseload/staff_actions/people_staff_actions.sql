create function app_public.people_staff_actions(person app_public.people) returns setof app_public.staff_action
language sql stable security definer set search_path = '' as $$
  select a.action::app_public.staff_action
  from app_public.people p
  left join app_public.homes h on h.person_id = p.id
  cross join app_hidden.caller() c
  cross join app_private.main_match_task(p.id) t
  cross join lateral (values
    ('claim_host', app_private.claim_obstacle(p, c) is null),
    ('assign_coordinator', app_private.reassign_obstacle(c, p.coordinator_id, c.id) is null),
    ('resend_invitation', app_private.account_obstacle(p, 'resend_invitation') is null),
    ('revoke_invitation', app_private.account_obstacle(p, 'revoke_invitation') is null),
    ('create_sign_in_link', app_private.account_obstacle(p, 'create_sign_in_link') is null),
    -- Someone who has completed the programme can be enrolled again, but it is not suggested.
    ('enroll_person', app_private.enroll_obstacle(p) is null and not exists (
      select from app_public.enrollments e where e.person_id = p.id and e.purpose = 'main' and e.status = 'completed')),
    ('propose_match', p.role = 'guest' and t.id is not null and app_private.new_match_obstacle(p.id) is null),
    ('restart_matching', p.role = 'guest' and app_private.restart_obstacle(t) is null),
    ('deactivate_person', app_private.account_obstacle(p, 'deactivate_person') is null),
    ('reactivate_person', app_private.account_obstacle(p, 'reactivate_person') is null),
    -- Likewise a second pause, which only adds its reason to the record.
    ('pause_for_safety', not h.paused_for_safety),
    ('lift_safety_pause', c.role = 'admin' and app_private.lift_pause_obstacle(h) is null),
    ('withdraw_consent', p.role = 'guest' and app_private.withdraw_consent_obstacle(p) is null),
    ('set_legal_hold', c.role = 'admin'),
    ('download_person_data', c.role = 'admin'),
    ('erase_person', c.role = 'admin')
  ) a (action, is_possible)
  where p.id = person.id and p.role in ('guest', 'host') and p.status not in ('unconfirmed', 'erased')
    and a.is_possible and app_private.is_staff_for(p.provider_id, p.id);
$$;

comment on function app_public.people_staff_actions is
$$@behavior +list -connection
What the caller can do for this guest or host now. Empty unless the caller is staff.$$;
grant execute on function app_public.people_staff_actions to hosthome_api;
