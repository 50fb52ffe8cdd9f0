-- A submission as its person saw it, or a draft as they are to sign it, in the shape of
-- formats/documents/layout.ts. Staff read the same document, so it leaves out the questions for reports only.
create function app_private.response_document(response app_public.form_responses) returns jsonb
language plpgsql stable as $$
declare
  v_style jsonb := app_private.document_style(
    response.person_id, app_private.respondent_locale(response) ->> 'language');
  v_version app_public.forms := (select f from app_public.forms f where f.id = response.form_id);
  v_form jsonb := app_private.localize_form(v_version.definition, v_style, response.person_id::text);
  v_answers jsonb := app_private.whole_answers(response);
  v_masked jsonb := app_private.mask_ssns(response.form_id, v_answers);
  v_shown text[] := app_public.form_responses_readable_visible_fields(response);
  v_hidden_cells text[] := (app_private.evaluate_form(
    app_private.plan_of(response.form_id), v_answers, '{}',
    v_style || jsonb_build_object('today',
      timezone(v_style ->> 'timeZone', coalesce(response.submitted_at, now()))::date)
  )).hidden_paths;
  v_blocks jsonb[] := '{}';
  v_fields jsonb[];
  v_section jsonb;
begin
  v_style := v_style || jsonb_build_object('quoted', app_private.quoted_texts(
    v_version.definition, v_masked - app_private.report_only_refs(response.form_id), v_shown, '{}', v_style));
  if response.status = 'draft' then
    v_style := v_style || '{"isDraft": true}';
  end if;
  if v_form ? 'startMessage' then
    v_blocks := array[jsonb_build_object('type', 'paragraph', 'text', v_form -> 'startMessage')];
  end if;
  for v_section in select s.item from app_private.json_items(v_form -> 'sections') s order by s.index loop
    v_fields := array(
      select b.block
      from app_private.json_items(v_section -> 'fields') f, lateral (select f.item ->> 'ref') r (ref),
        app_private.field_blocks(response.id, f.item, r.ref, v_masked -> r.ref, v_hidden_cells, v_style)
          with ordinality b (block, number)
      where r.ref = any (v_shown) and not f.item @> '{"reportOnly": true}' order by f.index, b.number);
    continue when v_fields = '{}';
    v_section := v_section || coalesce(v_style -> 'quoted' -> (v_section ->> 'ref'), '{}');
    if v_section ? 'title' then
      v_blocks := v_blocks || jsonb_build_object('type', 'heading', 'text', v_section -> 'title');
    end if;
    if v_section ? 'description' then
      v_blocks := v_blocks || jsonb_build_object('type', 'paragraph', 'text', v_section -> 'description');
    end if;
    v_blocks := v_blocks || v_fields;
  end loop;

  return (
    select jsonb_strip_nulls(jsonb_build_object(
      'language', v_style -> 'language', 'country', o.country, 'issuer', o.name, 'title', v_form -> 'title',
      'footer', concat_ws(' · ', p.name, v_form ->> 'title'),
      'pageLabel', v_style #> '{words,page}', 'undrawableNote', v_style #> '{words,undrawable}',
      'facts', array[
        app_private.document_fact('submitted_by', coalesce(app_private.signer_name(response), p.name), v_style),
        app_private.document_fact('submitted_at', app_private.document_time(response.submitted_at, v_style), v_style),
        app_private.document_fact('version', format('%s (%s)', v_version.version, v_version.code), v_style),
        app_private.document_fact('reference', response.id::text, v_style)] || array(
        select app_private.document_fact('about', p.name, v_style) where response.respondent <> 'participant') || array(
        select app_private.document_fact('typed_by', array_to_string(n.names, ', '), v_style)
        from app_private.typist_names(response.id) n (names) where n.names <> '{}'),
      'markdown', nullif(v_form -> 'markdown', 'false'), 'blocks', v_blocks))
    from app_public.people p join app_public.providers o on o.id = p.provider_id
    where p.id = response.person_id);
end;
$$;
