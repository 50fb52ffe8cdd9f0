-- All of its fields are null if there is no such part.
create function app_private.part_of(provider_id uuid, kind app_public.part_kind, key text)
returns app_public.program_part
language sql stable as $$
  select * from app_private.parts_of($1) p where p.kind = $2 and p.key = $3;
$$;

create function app_private.lock_part(provider_id uuid, kind app_public.part_kind, key text)
returns app_public.program_part
language plpgsql volatile as $$
begin
  perform app_private.lock_definitions(provider_id);
  return app_private.part_of(provider_id, kind, key);
end;
$$;

create function app_private.require_revision(part app_public.program_part, revision text) returns void
language plpgsql volatile as $$
begin
  if part.revision is not distinct from revision then
    return;
  elsif revision is null then
    perform app_hidden.fail('CONFLICT', 'This part of the program already exists.');
  end if;
  perform app_hidden.fail('CONFLICT', 'Someone has changed this since you opened it.',
    jsonb_build_object('editorName', part.editor_name));
end;
$$;
