-- Flaws with one more, in the shape that normalize_answers gives them. An earlier flaw in that place stays.
create function app_private.with_flaw(flaws jsonb, steps text[], flaw jsonb) returns jsonb
language plpgsql immutable as $$
declare
  v_path text[] := case cardinality(steps) when 1 then steps else steps[1:1] || '{rows}' || steps[2:] end;
begin
  for v_depth in 1 .. cardinality(v_path) loop
    continue when flaws #> v_path[:v_depth] is not null;
    flaws := jsonb_set(flaws, v_path[:v_depth], case when v_depth = cardinality(v_path) then flaw else '{}' end);
  end loop;
  return flaws;
end;
$$;

create function app_private.without_flaw(flaws jsonb, steps text[]) returns jsonb
language sql immutable as $$
  select flaws #- case cardinality(steps) when 1 then steps else steps[1:1] || '{rows}' || steps[2:] end;
$$;

-- A draft's flaws, with those that only the files named under `refs` can show. An id that is not
-- the person's upload is refused or, when lenient, a flaw.
create function app_private.judge_files(draft app_public.form_responses, refs text[], lenient boolean) returns jsonb
language plpgsql volatile as $$
declare
  v record;
  v_file app_public.files;
  v_accept jsonb;
begin
  for v in select * from app_private.named_files(draft.form_id, draft.answers) n where n.steps[1] = any (refs) loop
    v_file := app_private.claim_upload(v.file_id, draft.person_id, withheld => draft.respondent <> 'participant');
    v_accept := (v.question).field -> 'accept';
    if v_file.id is null and not lenient then
      perform app_hidden.fail(
        'NOT_FOUND', 'You have no such upload. Upload the file again.', jsonb_build_object('path', v.path));
    elsif v_file.id is null then
      draft.flaws := app_private.with_flaw(draft.flaws, v.steps, app_private.flawed('file') -> 'flaw');
    elsif not v_accept ? (select t.kind from app_private.file_types t where t.content_type = v_file.content_type) then
      draft.flaws := app_private.with_flaw(draft.flaws, v.steps, app_private.flawed('file_type', (
        select string_agg(distinct t.label, ', ') from app_private.file_types t where v_accept ? t.kind)) -> 'flaw');
    end if;
  end loop;
  return draft.flaws;
end;
$$;
