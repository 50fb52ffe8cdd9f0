-- The cells of a column that are not blank, from the rows with these numbers.
create function app_private.column_cells(rows jsonb, numbers integer[], index integer) returns setof text
language sql immutable as $$
  select t.cell from unnest(numbers) n, app_private.tidy_cell(rows -> (n - 1) ->> index) t (cell) where t.cell <> '';
$$;

-- The numbers of the rows that hold people, and a warning that names the lines of a report's footer.
-- A footer has no address, and is a total or, after a blank row, lines of one cell.
create function app_private.people_rows(rows jsonb, header_number integer, out numbers integer[], out warnings text[])
language plpgsql stable as $$
declare
  v_headers jsonb := rows -> (header_number - 1);
  v_kept integer;
  v_cells text[];
  v_is_total boolean;
begin
  numbers := array(
    select r.number from jsonb_array_elements(rows) with ordinality r (cells, number)
    -- A printed list repeats its header on each page.
    where r.number > header_number and r.cells <> v_headers
      and exists (select from jsonb_array_elements_text(r.cells) c where app_private.tidy_cell(c) <> '')
    order by r.number);

  v_kept := cardinality(numbers);
  for v_at in reverse cardinality(numbers) .. greatest(2, cardinality(numbers) - 50) loop
    v_cells := array(
      select c from jsonb_array_elements_text(rows -> (numbers[v_at] - 1)) c where app_private.tidy_cell(c) <> '');
    v_is_total := app_private.fold_text(v_cells[1]) ~ '^((grand |sub)?total(s|es)?|count|sum)\M';
    exit when not (v_is_total or v_cells[1] = all (v_cells))
      or exists (select from unnest(v_cells) c where c ~ '^\s*\S+@\S+\s*$');
    if numbers[v_at] > numbers[v_at - 1] + 1 or v_is_total and v_kept = v_at then
      v_kept := v_at - 1;
    end if;
  end loop;

  warnings := array(
    select 'These lines at the end are left out, as they hold no person: ' || string_agg(format('row %s ("%s")', n,
      left(jsonb_path_query_first(rows -> (n - 1), '$[*] ? (@ != null && !(@ == ""))') #>> '{}', 40)), ', ') || '.'
    from unnest(numbers[v_kept + 1:]) n having count(*) > 0);
  numbers := numbers[:v_kept];
end;
$$;
