create function app_private.cancel_reviews(task_id uuid) returns void
language sql volatile as $$
  update app_public.reviews r set status = 'cancelled'
  from app_hidden.review_subjects s
  where s.review_id = r.id and s.task_id = cancel_reviews.task_id and r.status = 'pending';
$$;

-- Whatever moved a form task, its reviews and veils follow.
create function app_private.follow_task() returns trigger
language plpgsql volatile as $$
begin
  if new.status = 'more_information_needed' then
    perform app_private.cancel_reviews(new.id);
  elsif new.status = 'complete' or new.enrollment_id is null then
    perform app_private.cancel_reviews(new.id);
    delete from app_private.veils where task_id = new.id;
  elsif old.opened_at is null then
    perform app_private.draw_veils(new, 1);
  end if;
  return null;
end;
$$;

create function app_private.follow_ended_enrollment() returns trigger
language plpgsql volatile as $$
begin
  perform app_private.cancel_reviews(t.id) from app_public.tasks t where t.enrollment_id = new.id and t.kind = 'form';
  delete from app_private.veils v using app_public.tasks t where t.id = v.task_id and t.enrollment_id = new.id;
  return null;
end;
$$;

-- A review says nothing without its subject, so it goes when that is erased.
create function app_private.delete_review() returns trigger
language plpgsql volatile as $$
begin
  delete from app_public.reviews where id = old.review_id;
  return null;
end;
$$;
