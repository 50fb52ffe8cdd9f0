-- Checks and attaches the files of a draft into which `changes` were just merged, and gives its flaws.
-- Most saves change no file, and then no table is read.
create function app_private.take_files(
  draft app_public.form_responses, plan app_private.form_plan, changes jsonb,
  before app_public.form_responses default null, lenient boolean default false
) returns jsonb
language plpgsql volatile as $$
declare
  v_fields jsonb := plan.fields;
  v_refs text[] := array(
    select ref from jsonb_object_keys(changes) ref
    where v_fields -> ref @? '$ ? (@.type == "file" || @.fields.*.type == "file")'
      and (draft.answers -> ref, draft.flaws -> ref) is distinct from (before.answers -> ref, before.flaws -> ref));
begin
  if v_refs <> '{}' then
    draft.flaws := app_private.judge_files(draft, v_refs, lenient);
    perform app_private.attach_files(draft, draft.answers);
  end if;
  return draft.flaws;
end;
$$;
