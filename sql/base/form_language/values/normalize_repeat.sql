create function app_private.normalize_repeat(field jsonb, value jsonb, locale jsonb, lenient boolean) returns jsonb
language plpgsql stable as $$
declare
  v_rows jsonb;
  v_row_flaws jsonb;
  v_flaw jsonb;
begin
  perform app_private.check_form_limit(
    jsonb_array_length(value), 100, 'A repeat may have at most %s rows.', field ->> 'ref');

  -- An empty row is kept: the person has just added it, and paths must go on matching their screen.
  select jsonb_agg(n.answers order by r.index), jsonb_object_agg(r.index, n.flaws) filter (where n.flaws <> '{}')
  into v_rows, v_row_flaws
  from app_private.json_items(value) r,
    app_private.normalize_answers(
      field -> 'fields', r.item, locale, lenient, format('%s[%s].', field ->> 'ref', r.index)) n;

  v_flaw := case
    when jsonb_array_length(value) < (field -> 'min')::integer then app_private.flawed('too_few_items', field ->> 'min')
    when jsonb_array_length(value) > (field -> 'max')::integer
      then app_private.flawed('too_many_items', field ->> 'max')
  end -> 'flaw';
  if v_row_flaws is not null then
    v_flaw := coalesce(v_flaw, '{}') || jsonb_build_object('rows', v_row_flaws);
  end if;
  return app_private.accepted(v_rows) || jsonb_strip_nulls(jsonb_build_object('flaw', v_flaw));
end;
$$;

comment on function app_private.normalize_repeat is
  'The verdict on a list of rows. It can hold both a value and a flaw, whose "rows" are the flaws of cells by row '
  'index.';
