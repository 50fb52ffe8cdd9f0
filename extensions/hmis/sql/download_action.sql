create function unpublished_forms(provider_id uuid) returns setof jsonb
language sql stable as $$
  select s.form from app_private.extension_forms('hmis') s (form)
  where not exists (
    select from app_public.forms f where f.provider_id = $1 and f.code = s.form ->> 'code' and f.status = 'available');
$$;

create function is_asked(person_id uuid, code text) returns boolean
language sql stable as $$
  select exists (
    select from app_public.tasks t join app_public.enrollments e on e.id = t.enrollment_id
    where t.person_id = $1 and t.form_code = $2 and t.status <> 'complete' and e.ended_at is null);
$$;

-- What an admin can do about a guest. Both the list and the actions themselves go by this.
create function guest_actions(person_id uuid, state text, has_left boolean) returns text[]
language sql stable as $$
  select array_remove(array[
    case when p.status <> 'deactivated' and 'hmis-entry' = any (f.codes) then 'ask_entry' end,
    case when state = 'named' and has_left and 'hmis-exit' = any (f.codes) then 'ask_exit' end,
    case when state = 'minor' then 'confirmed' end,
    case when state in ('named', 'minor', 'left_out') then 'withdrawn' end,
    case when not ext_hmis.is_left_out(state) then 'left_out' end], null)
  from app_public.people p, lateral (
    select array_agg(f.code) from app_public.forms f
    where f.provider_id = p.provider_id and f.code in ('hmis-entry', 'hmis-exit') and f.status = 'available'
      and not ext_hmis.is_asked(p.id, f.code)) f (codes)
  where p.id = $1 and p.role = 'guest' and state <> 'erased';
$$;

create function guests_to_ask(provider_id uuid) returns table (person_id uuid, entry_date date)
language sql stable as $$
  select e.person_id, e.entry_date from ext_hmis.episodes($1) e, ext_hmis.consent(e.person_id) c
  where e.exit_date is null and c.state = 'unanswered'
    and 'ask_entry' = any (ext_hmis.guest_actions(e.person_id, c.state, false));
$$;

create function ask(person_id uuid, code text, day date) returns void
language sql volatile as $$
  insert into ext_hmis.asked_forms (task_id, person_id, day)
  values (
    app_private.ask_for_form(
      $1, $2, (case $2 when 'hmis-exit' then 'staff' else 'participant' end)::app_public.respondent),
    $1, $3)
  on conflict do nothing;
$$;

create function download_action(provider_id uuid, action text, person_id uuid) returns void
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_entry date;
  v_exit date;
begin
  select max(e.entry_date), max(e.exit_date) into v_entry, v_exit
  from ext_hmis.episodes(provider_id) e where e.person_id = person_id;
  if action = 'publish' then
    perform app_public.publish_form(f) from ext_hmis.unpublished_forms(provider_id) f;
  elsif action = 'ask_all' then
    perform ext_hmis.ask(g.person_id, 'hmis-entry', g.entry_date)
    from (select * from ext_hmis.guests_to_ask(provider_id) order by 1) g;
  elsif (action = any (ext_hmis.guest_actions(person_id, (ext_hmis.consent(person_id)).state, v_exit is not null))
    and (v_entry is not null or action <> 'ask_entry')) is not true
  then
    perform app_hidden.fail('CONFLICT', 'That cannot be done for this person now.');
  elsif action = 'ask_entry' then
    perform ext_hmis.ask(person_id, 'hmis-entry', v_entry);
  elsif action = 'ask_exit' then
    perform ext_hmis.ask(person_id, 'hmis-exit', v_exit);
  else
    insert into ext_hmis.hmis_decisions (provider_id, person_id, kind) values (provider_id, person_id, action);
    -- All staff read the history, so it does not say who is hiding.
    perform app_private.record_event('hmis_consent_changed', provider_id, person_id);
  end if;
end;
$$;
