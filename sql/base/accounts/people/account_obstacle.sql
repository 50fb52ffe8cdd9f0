create function app_private.account_obstacle(person app_public.people, action app_public.staff_action)
returns app_private.obstacle
language sql stable as $$
  select case action
    when 'deactivate_person' then app_private.done_if(person.status = 'deactivated')
    when 'reactivate_person' then app_private.done_if(person.status <> 'deactivated')
    when 'resend_invitation' then app_private.obstacle_if(
      person.status <> 'pending', 'INVALID_TRANSITION', 'Only someone who has yet to join can be invited again.')
    when 'revoke_invitation' then coalesce(
      app_private.obstacle_if(
        person.status <> 'pending', 'INVALID_TRANSITION', 'This person has no invitation to revoke.'),
      app_private.done_if(not exists (select from app_private.open_invitation(person.id))))
  end;
$$;
