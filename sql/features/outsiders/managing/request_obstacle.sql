create function app_private.may_see_request(caller app_public.people, request app_public.form_requests) returns boolean
language sql stable as $$
  select (app_private.can_reach(caller, request.provider_id, request.person_id)
    and (not request.restricted or app_hidden.is_entrusted_with(request.person_id))) is true;
$$;

create function app_private.request_obstacle(
  request app_public.form_requests, caller app_public.people, action app_public.request_action
) returns app_private.obstacle
language plpgsql stable as $$
declare
  v_is_own boolean := caller.id = request.person_id;
  -- Someone with no sign-in gives their word through staff.
  v_not_theirs app_private.obstacle := case when not v_is_own
    then app_private.assistant_obstacle(caller, request.person_id) end;
  v_unconfirmed boolean := request.needs_confirmation and not request.is_confirmed;
  v_needs_word app_private.obstacle := app_private.obstacle_if(v_unconfirmed or request.status = 'stopped',
    'FORBIDDEN', 'Nobody may contact this person until the participant says so.');
  v_said_no app_private.obstacle := app_private.obstacle_if(
    v_is_own and request.status = 'declined', 'FORBIDDEN', 'This person has said no. Only staff can ask again.');
  v_unnamed app_private.obstacle := app_private.obstacle_if(
    request.name is null, 'INVALID_TRANSITION', 'Say who is to be asked first.');
begin
  return coalesce(
    app_private.obstacle_if(
      not app_private.may_see_request(caller, request), 'NOT_FOUND', 'There is no such request.'),
    app_private.obstacle_if(request.status = 'answered', 'INVALID_TRANSITION', 'This person has already answered.'),
    app_private.obstacle_if(
      not (app_private.stands(request) and case when action in ('stop', 'take') then app_private.is_wanted(request)
        else app_private.is_awaited(request) end),
      'INVALID_TRANSITION', 'This request is over.'),
    case action
      when 'confirm' then coalesce(
        app_private.done_if(not v_unconfirmed or request.status not in ('unsent', 'stopped')), v_unnamed, v_not_theirs)
      when 'stop' then coalesce(
        app_private.obstacle_if(not request.needs_confirmation, 'FORBIDDEN', 'This request cannot be stopped.'),
        app_private.done_if(v_unconfirmed or request.status not in ('unsent', 'sent', 'expired')))
      when 'replace' then coalesce(
        case when not request.is_replaceable then v_said_no end,
        app_private.obstacle_if(
          v_is_own and not request.needs_confirmation and request.status = 'sent' and app_private.has_begun(request.id),
          'CONFLICT', 'This person has begun to answer, so they cannot be replaced yet.'))
      when 'resend' then coalesce(v_unnamed, v_needs_word, v_said_no,
        app_private.obstacle_if(app_private.address_problem(request) is not null,
          'INVALID_TRANSITION', 'Each person needs an email address of their own.'))
      when 'take' then coalesce(
        app_private.obstacle_if(v_is_own, 'FORBIDDEN', 'Someone else fills in this form.'),
        app_private.staff_respondent_obstacle(caller, request.person_id, request.form_id), v_unnamed, v_needs_word)
    end);
end;
$$;

create function app_private.lock_visible_request(request_id uuid, caller app_public.people)
returns app_public.form_requests
language plpgsql volatile as $$
declare
  v_request app_public.form_requests := (
    select app_private.lock_request(q.id) from app_public.form_requests q
    where q.id = request_id and app_private.may_see_request(caller, q));
begin
  if v_request.id is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such request.');
  end if;
  return v_request;
end;
$$;
