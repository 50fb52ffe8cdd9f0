-- An entry of someone's history that points to their safety record, or holds what others said of a match in their home.
create function app_hidden.tells_of_concern(event app_public.events) returns boolean
language sql stable as $$
  select event.kind in (
      'paused_for_safety', 'pause_lifted', 'failure_overturned', 'waiver_accepted', 'safety_record_edited',
      'incident_recorded', 'incident_escalated')
    or (event.reason is not null and event.actor_id is distinct from event.person_id and exists (
      select from app_public.matches m where m.host_id = event.person_id and m.id::text = event.details ->> 'matchId'));
$$;
grant execute on function app_hidden.tells_of_concern to hosthome_api;

-- Runs with the caller's rights and is made from the catalog: it holds all that the caller can read
-- of the person, from any table, and nothing more.
create function app_hidden.readable_data(person_id uuid) returns jsonb
language plpgsql stable as $$
#variable_conflict use_variable
declare
  v_data jsonb := '{}';
  v_matches uuid[] := array(select m.id from app_public.matches m where person_id in (m.guest_id, m.host_id));
  v_rows jsonb;
  v record;
begin
  for v in
    select c.relname, string_agg(format('t.%I', a.attname), ', ') filter (
        where has_column_privilege(c.oid, a.attnum, 'select')
          and coalesce(col_description(c.oid, a.attnum), '') not like '@behavior -*%') as columns,
      string_agg(format('t.%I = $1', a.attname), ' or ') filter (
        where a.attname in ('person_id', 'owner_id', 'signer_id', 'guest_id', 'host_id')) as is_theirs
    from pg_class c join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
    where c.relnamespace = 'app_public'::regnamespace and c.relkind = 'r'
      -- A download is handed to the person, who must not learn of these.
      and c.relname not in ('alerts', 'safety_records', 'legal_holds', 'incidents', 'follow_ups')
    group by c.oid
  loop
    continue when v.is_theirs is null or v.columns is null;
    if v.relname = 'events' then
      v.is_theirs := format(
        '(%s) and not app_hidden.tells_of_concern(t) and t.kind <> ''told_apart'' and not t.details ? ''memberId''',
        v.is_theirs);
    elsif v.relname = 'check_records' then
      -- Another adult's check is not the host's to read.
      v.is_theirs := format('(%s) and t.member_id is null', v.is_theirs);
    end if;
    v.is_theirs := format('(%s) and %s', v.is_theirs, case v.relname
      when 'form_responses' then 't.shared and (t.respondent = ''participant'' or t.status = ''submitted'') '
        -- An incident's report is filed under its writer, but is about others.
        'and not exists (select from app_public.incidents i where i.report_task_id = t.task_id)'
      when 'files' then '(not t.withheld or exists (select from app_hidden.response_files a '
        'join app_public.form_responses r on r.id = a.response_id '
        'where a.file_id = t.id and r.shared and r.status = ''submitted'')) '
        -- A note's file and a check's evidence are filed under their uploader, but are about someone else.
        'and not exists (select from app_hidden.note_files a where a.file_id = t.id) '
        'and not exists (select from app_hidden.check_files a where a.file_id = t.id)'
      when 'signatures' then 'exists (select from app_public.form_responses r '
        'where r.id = t.response_id and (r.shared or r.author_id = $1))'
      when 'comments'
        then 'not exists (select from app_public.tasks k where k.id = t.task_id and k.respondent = ''staff'')'
      when 'events' then '((t.reason is null and not t.details ? ''responseId'') or not exists ('
        'select from app_public.tasks k where k.id = t.task_id and k.respondent <> ''participant'')) '
        -- An approver's reason may quote a reference, and a decline repeats it.
        'and not exists (select from app_public.events d '
        'where d.person_id = t.person_id and d.kind = ''approval_decided'' and d.reason = t.reason)'
      else 'true' end);
    execute format('select jsonb_agg(r) from (select %s from app_public.%I t where %s) r', v.columns || case v.relname
      when 'form_responses' then ', app_public.form_responses_readable_answers(t) as answers'
        ', app_public.form_responses_typed_by(t) as typed_by'
      when 'referrals' then ', app_public.referrals_answers(t) as answers'
      when 'tasks'
        then ', app_public.tasks_title(t) as title, array(select l from app_public.tasks_lessons(t) l) as lessons'
      else '' end, v.relname, v.is_theirs)
    into v_rows using person_id;
    if v_rows is not null then
      v_data := v_data || jsonb_build_object(v.relname, v_rows);
    end if;
  end loop;

  -- These are theirs through another row.
  return v_data || jsonb_build_object(
    'person', (
      select to_jsonb(p) || jsonb_build_object(
        'sms_opt_in', app_public.people_sms_opt_in(p), 'username', app_public.people_username(p))
      from app_public.people p where p.id = person_id),
    'forms', array(
      select jsonb_build_object('id', f.id, 'version', f.version, 'definition', f.definition) from app_public.forms f
      where f.id in (select r.form_id from app_public.form_responses r where r.person_id = person_id and r.shared)
        or f.id in (select r.form_id from app_public.referrals r where r.person_id = person_id)),
    'reviews', array(
      select to_jsonb(r) || jsonb_build_object('remark', s.remark)
      from app_public.reviews r join app_hidden.review_subjects s on s.review_id = r.id
      where s.person_id = person_id
        and not exists (select from app_public.form_responses f where f.id = s.response_id and not f.shared)),
    'note_revisions', array(
      select to_jsonb(r) from app_public.note_revisions r join app_public.notes n on n.id = r.note_id
      where n.person_id = person_id),
    'note_files', array(
      select jsonb_build_object(
        'id', f.id, 'note_id', n.id, 'name', f.name, 'content_type', f.content_type, 'size', f.size)
      from app_hidden.note_files a join app_public.notes n on n.id = a.note_id
      join app_public.files f on f.id = a.file_id
      where n.person_id = person_id),
    'note_follow_ups', array(
      select to_jsonb(f) from app_public.follow_ups f join app_public.notes n on n.id = f.note_id
      where n.person_id = person_id),
    'rule_overrides', array(select to_jsonb(o) from app_public.rule_overrides o where o.match_id = any (v_matches)),
    'agreements', array(select to_jsonb(a) from app_public.agreements a where a.match_id = any (v_matches)),
    'stays', array(select to_jsonb(s) from app_public.stays s where s.match_id = any (v_matches)),
    -- Why a guest left, and where they went, is not the host's to know.
    'stay_exits', array(
      select to_jsonb(x) from app_public.stay_exits x
      join app_public.stays s on s.id = x.stay_id join app_public.matches m on m.id = s.match_id
      where m.guest_id = person_id),
    'exit_follow_ups', array(
      select to_jsonb(f) from app_public.exit_follow_ups f
      join app_public.stays s on s.id = f.stay_id join app_public.matches m on m.id = s.match_id
      where m.guest_id = person_id));
end;
$$;

-- Whose data is asked for: the caller's own by default. Only an admin may ask for someone else's.
create function app_private.require_data_subject(person_id uuid) returns app_public.people
language sql volatile as $$
  select case when coalesce(person_id, c.id) = c.id then c
    else app_private.lock_managed_person(app_private.require_admin(), person_id) end
  from app_private.require_caller() c;
$$;

create function app_hidden.record_data_download(person_id uuid) returns uuid
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_person app_public.people := app_private.require_data_subject(person_id);
begin
  perform app_private.record_event('data_downloaded', v_person.provider_id, v_person.id);
  return v_person.id;
end;
$$;

-- What `GET /person-data` calls. A download is open to a read-only token, and the mutation of the same data is not.
create function app_hidden.person_data_download(person_id uuid) returns jsonb
language sql volatile as $$
  select app_hidden.readable_data(p.id)
    || jsonb_build_object(
      'imported_answers', app_hidden.readable_imported_answers(p.id), 'set_aside', app_hidden.readable_set_aside(p.id))
    || app_hidden.readable_extension_data(p.id)
  from app_hidden.record_data_download(person_id) p (id);
$$;

grant execute on function app_hidden.person_data_download to hosthome_api;
grant execute on function app_hidden.readable_data, app_hidden.record_data_download to hosthome_api;
