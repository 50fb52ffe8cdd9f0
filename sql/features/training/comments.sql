comment on type app_public.lesson is 'One part of a training, which the person reads and ticks off.';
comment on column app_public.lesson.ref is E'@notNull\nIts name in the workflow definition.';
comment on column app_public.lesson.position is E'@notNull\nIts place in the training, from 1.';
comment on column app_public.lesson.title is E'@notNull\nIts name.';
comment on column app_public.lesson.body is 'What to read, as plain text.';
comment on column app_public.lesson.url is 'A page or video that goes with it.';
comment on column app_public.lesson.done_at is 'When the person ticked it off.';
