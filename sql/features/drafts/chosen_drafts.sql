-- The chosen parts that still have a draft. One that was published as it was reviewed has none, so a retry is harmless.
create function app_private.chosen_drafts(provider_id uuid, choices app_public.draft_choice[])
returns app_public.program_part[]
language plpgsql volatile as $$
declare
  v_parts app_public.program_part[] := array(select p from app_private.parts_of(provider_id) p);
  v_choice app_public.draft_choice;
  v_part app_public.program_part;
begin
  if coalesce(cardinality(choices), 0) not between 1 and 200 then
    perform app_hidden.fail('INVALID_INPUT', 'Choose from 1 to 200 drafts.');
  end if;
  foreach v_choice in array choices loop
    select * into v_part from unnest(v_parts) p where (p.kind, p.key) = (v_choice.kind, v_choice.key);
    if not found then
      perform app_hidden.fail('NOT_FOUND', 'There is no such part of the program.');
    end if;
    perform app_private.require_revision(v_part, coalesce(v_choice.revision, ''));
    if v_part.has_draft and v_choice.version <> coalesce(v_part.version, 0) then
      perform app_hidden.fail('CONFLICT', 'Someone has changed this since you opened it.');
    end if;
  end loop;
  return array(
    select p from unnest(v_parts) p
    where p.has_draft and (p.kind, p.key) in (select c.kind, c.key from unnest(choices) c) order by p.kind, p.key);
end;
$$;
