create function app_public.review_queue() returns setof app_public.reviews
language plpgsql stable security definer set search_path = '' as $$
declare
  v_caller app_public.people := app_private.require_staff();
begin
  return query
  select r.* from app_public.reviews r
  join app_hidden.review_subjects s on s.review_id = r.id
  join app_public.tasks t on t.id = s.task_id
  where r.provider_id = v_caller.provider_id and r.status = 'pending' and t.waiting_on is not null and case
    when r.reviewer_id is not null then r.reviewer_id = v_caller.id
    when r.self_assign and app_private.may_review(v_caller, r) then true
    else app_private.may_assign(v_caller, r) and app_private.may_see_review(v_caller, r, s.person_id)
      and (not r.self_assign or not exists (select from app_private.eligible_reviewers(r)))
  end
  order by r.created_at, r.id;
end;
$$;

comment on function app_public.review_queue is
  'The reviews waiting for the caller, oldest first: those assigned to them, those they may take, and those they must '
  'assign. For staff.';
grant execute on function app_public.review_queue to hosthome_api;
