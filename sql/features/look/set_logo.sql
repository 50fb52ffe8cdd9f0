-- The width and height that a PNG or JPEG declares. Null if its header cannot be followed.
create function app_private.picture_size(content bytea, content_type text) returns bigint[]
language plpgsql immutable as $$
declare
  v_at bigint := 2;
  v_marker bigint;
begin
  if content_type = 'image/png' then
    return array[app_private.number_at(content, 16, 4), app_private.number_at(content, 20, 4)];
  end if;
  loop
    v_marker := app_private.number_at(content, v_at, 2);
    -- The frames that browsers and PDF readers draw: baseline, extended and progressive.
    if v_marker between x'ffc0'::integer and x'ffc2'::integer then
      return array[app_private.number_at(content, v_at + 7, 2), app_private.number_at(content, v_at + 5, 2)];
    elsif v_marker < x'ff00'::integer or v_marker = x'ffda'::integer then
      return null;
    end if;
    v_at := v_at + 2 + app_private.number_at(content, v_at + 2, 2);
  end loop;
exception when array_subscript_error then
  return null;
end;
$$;

create function app_private.check_logo(file app_public.files) returns void
language plpgsql stable as $$
declare
  v_size bigint[];
begin
  if file.id is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such file.');
  elsif app_private.is_attached(file.id) then
    perform app_hidden.fail('CONFLICT', 'This file is in use already. Upload the picture again.');
  elsif file.size > 300 * 1024 then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A logo may be at most 300 KB.');
  elsif file.content_type in ('image/png', 'image/jpeg') and app_private.is_web_picture(file) then
    v_size := app_private.picture_size(app_private.file_content(file.id), file.content_type);
  end if;
  if v_size is null or 0 = any (v_size) then
    perform app_hidden.fail('INVALID_INPUT', 'A logo must be a whole PNG or JPEG picture.');
  elsif 2000 < any (v_size) then
    perform app_hidden.fail('LIMIT_EXCEEDED', 'A logo may be at most 2,000 pixels wide and high.');
  end if;
end;
$$;

-- The bytes are copied, so the logo outlasts its uploader's files. An upload has lost its location already.
create function app_public.set_logo(file_id uuid default null) returns app_public.look
language plpgsql volatile security definer set search_path = '' as $$
#variable_conflict use_variable
declare
  v_caller app_public.people := app_private.require_admin();
  v_file app_public.files;
begin
  if file_id is not null then
    select * into v_file from app_public.files f
    where f.id = file_id and f.owner_id = v_caller.id and f.sha256 is not null and not f.withheld
    for share;
    perform app_private.check_logo(v_file);
  end if;
  insert into app_private.looks (provider_id) values (v_caller.provider_id) on conflict do nothing;
  update app_private.looks l
  set (logo_id, logo_type, logo) = (
    case when file_id is not null then gen_random_uuid() end, v_file.content_type, app_private.file_content(file_id))
  where l.provider_id = v_caller.provider_id;
  perform app_private.record_event('provider_updated', v_caller.provider_id, null);
  return app_private.look_of(v_caller.provider_id);
end;
$$;

comment on function app_public.set_logo is
$$@resultFieldName look
@param file_id The caller's upload: a PNG or JPEG of at most 300 KB and 2,000 pixels a side. Null removes the logo.
Sets the logo of pages, mail and PDFs. Anyone can see it. For admins.$$;
grant execute on function app_public.set_logo to hosthome_api;
