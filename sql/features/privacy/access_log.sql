create function app_public.access_log(person_id uuid default null, actor_id uuid default null)
returns setof app_public.events
language sql stable as $$
  select * from app_public.events e
  where (app_hidden.is_access(e.kind) or e.api_token_id is not null)
    and (access_log.person_id is null or e.person_id = access_log.person_id)
    and (access_log.actor_id is null or e.actor_id = access_log.actor_id)
  order by e.created_at desc, e.id;
$$;

comment on function app_public.access_log is
$$@param person_id Only the openings of this person's files and data.
@param actor_id Only those by this staff member.
Who opened whose files, revealed a number, or exported data, and all of the history that was made with an API token,
newest first. For staff.$$;
grant execute on function app_public.access_log to hosthome_api;
