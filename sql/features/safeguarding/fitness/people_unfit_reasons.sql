create function app_public.people_unfit_reasons(person app_public.people) returns setof app_public.unfitness
language sql stable security definer set search_path = '' as $$
  select f.* from app_public.people p, app_private.fitness(p.id) f
  where p.id = person.id and p.role = 'host' and app_private.is_staff_for(p.provider_id, p.id);
$$;
comment on function app_public.people_unfit_reasons is
$$@behavior +list -connection
Why this host's home may not take a guest now, gravest first. Empty if it is fit, and unless the caller is staff.$$;

create function app_public.unfitness_task(unfitness app_public.unfitness) returns app_public.tasks
language sql stable as $$
  select * from app_public.tasks t where t.id = unfitness.task_id;
$$;
comment on function app_public.unfitness_task is E'@behavior -queryField\nThe check or application at fault, if any.';

create function app_public.unfitness_title(unfitness app_public.unfitness) returns text
language sql stable security definer set search_path = '' as $$
  select app_hidden.in_caller_language(r.texts) from app_private.unfit_reasons r where r.reason = unfitness.reason;
$$;
comment on function app_public.unfitness_title is
  E'@behavior -queryField\n@notNull\nThe reason in words, in the caller''s language.';

grant execute on function app_public.people_unfit_reasons, app_public.unfitness_task, app_public.unfitness_title
to hosthome_api;
