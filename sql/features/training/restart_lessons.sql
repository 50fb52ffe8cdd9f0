-- A reopened training is taken again. One that was cut short, by a waiver or a class, goes on where it was.
create function app_private.restart_lessons() returns trigger
language plpgsql volatile as $$
begin
  delete from app_private.done_lessons d
  where d.task_id = new.id and not exists (select from app_private.lessons_of(new) l where l.done_at is null);
  return null;
end;
$$;
