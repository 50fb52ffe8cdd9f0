create function app_private.cell_changed(old_rows jsonb, new_rows jsonb, row_index integer, cell text) returns boolean
language plpgsql stable as $$
declare
  v_row jsonb := new_rows -> row_index;
  v_resized boolean := case jsonb_typeof(old_rows) when 'array' then jsonb_array_length(old_rows) else 0 end
    <> jsonb_array_length(new_rows);
begin
  if v_row -> cell is not distinct from old_rows -> row_index -> cell or (v_resized and not v_row ? cell) then
    return false;
  end if;
  return not exists (
    select from app_private.json_items(old_rows) o
    where o.item = v_row or (v_resized and o.item -> cell = v_row -> cell));
end;
$$;

comment on function app_private.cell_changed is
  'Whether a cell was edited, rather than moved by rows being added, removed or reordered. Rows have no identity.';
