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
        person.status <> 'pending' and not exists (select from app_private.open_invitation(person.id)),
        'INVALID_TRANSITION', 'This person has no invitation to revoke.'),
      app_private.done_if(not exists (select from app_private.open_invitation(person.id))))
    when 'create_sign_in_link' then coalesce(
      app_private.obstacle_if(app_hidden.is_staff(person.role),
        'FORBIDDEN', 'A sign-in link is only for a guest or host. Staff reset their password by email.'),
      app_private.obstacle_if(not app_hidden.is_entrusted_with(person.id),
        'FORBIDDEN', 'Only the person''s own coordinator or an admin can make a sign-in link.'),
      app_private.obstacle_if(person.status = 'deactivated', 'INVALID_TRANSITION', 'Reactivate this person first.'))
  end;
$$;
