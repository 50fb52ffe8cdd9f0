-- The blocks for one question that was shown. A repeat is followed by its rows, less their hidden cells.
-- `style` has the response's quoted_texts as "quoted".
create function app_private.field_blocks(
  response_id uuid, field jsonb, path text, value jsonb, hidden_paths text[], style jsonb
) returns setof jsonb
language plpgsql stable as $$
#variable_conflict use_variable
declare
  v_question jsonb;
  v_text text;
  v_row record;
begin
  field := field || coalesce(style -> 'quoted' -> path, '{}');
  v_question := jsonb_build_object('label', field -> 'title', 'description', field -> 'description');
  if field ->> 'type' = 'statement' then
    return next jsonb_build_object(
      'type', 'paragraph', 'title', case when field ? 'description' then field -> 'title' end,
      'text', coalesce(field -> 'description', field -> 'title'));

  elsif field ->> 'type' = 'signature' and (value is not null or style ? 'isDraft') then
    return query
    select v_question || jsonb_build_object(
      'type', 'signature', 'name', app_private.plain_characters(value ->> 'name'), 'facts', array[
      app_private.document_fact('signed_at', app_private.document_time(s.signed_at, style), style),
      app_private.document_fact('hash', s.content_hash, style)]
      || app_private.signing_facts(s.method, s.witness_id, style))
    from app_public.signatures s where s.response_id = response_id and s.path = path;

  elsif field ->> 'type' = 'repeat' and value is not null then
    return next v_question || '{"type": "entry"}';
    for v_row in select * from app_private.json_items(value) r order by r.index loop
      return next jsonb_build_object(
        'type', 'group',
        'title', concat_ws(' ', coalesce(field ->> 'itemTitle', style #>> '{words,row}'), v_row.index + 1),
        'blocks', array(
          select b.block
          from app_private.json_items(field -> 'fields') c,
            format('%s[%s].%s', path, v_row.index, c.item ->> 'ref') p (cell),
            app_private.field_blocks(
              response_id, c.item, p.cell, v_row.item -> (c.item ->> 'ref'), hidden_paths, style) b (block)
          where p.cell <> all (hidden_paths) order by c.index));
    end loop;

  else
    -- An answer from an earlier release may hold characters that are now tidied away.
    v_text := app_private.plain_characters(app_private.answer_text(field, value, style));
    return next v_question || jsonb_build_object(
      'type', 'entry', 'value', coalesce(v_text, style #>> '{words,unanswered}'), 'muted', v_text is null);
  end if;
end;
$$;
