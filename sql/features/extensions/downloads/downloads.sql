-- An extension offers a download with the file download.yaml and three functions. docs/develop/extensions.md has them.
create function app_private.download_definition(name text) returns jsonb
language plpgsql stable as $$
declare
  v_definition jsonb := app_private.extension_content(name) -> 'download';
begin
  if v_definition is null then
    perform app_hidden.fail('NOT_FOUND', 'There is no such export.');
  end if;
  return v_definition;
end;
$$;

create function app_private.download_words(text jsonb, locale jsonb) returns text
language sql immutable as $$
  select app_hidden.localize(text, locale ->> 'language', locale ->> 'fallbackLanguage');
$$;

-- Those of a definition's options or actions whose refs are listed, or all of them.
create function app_private.download_choices(choices jsonb, refs jsonb, locale jsonb)
returns app_public.extension_choice[]
language sql stable as $$
  select array(
    select (c.item ->> 'ref', app_private.download_words(c.item -> 'label', locale),
      app_private.download_words(c.item -> 'help', locale))::app_public.extension_choice
    from app_private.json_items(choices) c where refs is null or refs ? (c.item ->> 'ref') order by c.index);
$$;

create function app_private.download_status(name text, provider_id uuid, since date, until date) returns jsonb
language plpgsql stable as $$
declare
  v_status jsonb;
begin
  perform app_private.download_definition(name);
  if (since <= until and isfinite(since) and isfinite(until)) is not true then
    perform app_hidden.fail('INVALID_INPUT', 'Give the first and the last day of the period, in that order.');
  end if;
  execute format('select %I.download_status($1, $2, $3)', 'ext_' || name) into v_status using provider_id, since, until;
  return v_status;
end;
$$;

-- The files of a download. It is logged once, and once more for each person in it.
create function app_private.make_download(name text, provider_id uuid, since date, until date, options text[])
returns table (file_name text, content text)
language plpgsql volatile as $$
#variable_conflict use_variable
declare
  v_obstacle jsonb := app_private.download_status(name, provider_id, since, until) -> 'obstacle';
  v_options jsonb := app_private.download_definition(name) -> 'options';
  v_person_ids uuid[] := '{}';
  v_file_people uuid[];
begin
  if not coalesce(jsonb_path_query_array(v_options, '$[*].ref'), '[]') @> to_jsonb(options) then
    perform app_hidden.fail('INVALID_INPUT', 'This download has no such option.');
  elsif v_obstacle <> 'null' then
    perform app_hidden.fail(
      'CONFLICT', app_private.download_words(v_obstacle, app_private.locale_of(app_hidden.caller_id())));
  end if;
  for file_name, content, v_file_people in
    execute format('select name, content, person_ids from %I.download_files($1, $2, $3, $4)', 'ext_' || name)
    using provider_id, since, until, coalesce(options, '{}')
  loop
    v_person_ids := v_person_ids || v_file_people;
    return next;
  end loop;
  if v_person_ids && array(select app_hidden.veiled_people()) then
    perform app_hidden.fail('CONFLICT', 'A blind review hides someone in this download from you. Finish it first.');
  end if;
  perform app_private.record_event('export_started', provider_id, p.id, details => jsonb_build_object(
    'what', name, 'format', 'zip', 'since', since, 'until', until, 'options', options))
  from (select distinct unnest(array_append(v_person_ids, null))) p (id);
end;
$$;

-- It may hold what only a mutation reveals, such as a social security number, so a read-only token is refused.
create function app_hidden.extension_files(name text, since date, until date, options text[])
returns table (file_name text, content text)
language plpgsql volatile security definer set search_path = '' as $$
declare
  v_admin app_public.people := app_private.require_admin();
begin
  perform app_hidden.refuse_read_only_token();
  return query select * from app_private.make_download(name, v_admin.provider_id, since, until, options);
end;
$$;
grant execute on function app_hidden.extension_files to hosthome_api;
