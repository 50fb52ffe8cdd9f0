create function app_private.drop_cells(answers jsonb, cells app_private.form_state[]) returns jsonb
language plpgsql stable as $$
declare
  v record;
begin
  if cells is null then
    return answers;
  end if;
  for v in
    select c.ref, c.row_index, array_agg(c.cell) as refs
    from unnest(cells) c
    group by c.ref, c.row_index
    having answers #> array[c.ref, c.row_index::text] ?| array_agg(c.cell)
  loop
    answers := jsonb_set(
      answers, array[v.ref, v.row_index::text], (answers #> array[v.ref, v.row_index::text]) - v.refs);
  end loop;
  return answers;
end;
$$;

comment on function app_private.drop_cells is 'The answers without the given cells of repeat rows.';
