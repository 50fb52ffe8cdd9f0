create function app_private.pass_gates(
  gates app_private.form_gate[], repeats app_private.form_repeat[], today date,
  inout live jsonb, inout flaws jsonb, out hidden int4multirange, out results jsonb
)
language plpgsql stable as $$
declare
  v_gate app_private.form_gate;
  v_jumped integer[] := '{}';
  v_value jsonb;
  v_strays boolean;
begin
  hidden := '{}';
  foreach v_gate in array gates loop
    if v_gate.action is null then
      -- A jump without a condition has a null closes_if, and goes on.
      continue when not app_private.holds(v_gate.closes_if, live, today);
      if v_gate.source is not null then
        continue when hidden @> v_gate.source or v_gate.source = any (v_jumped);
        v_jumped := v_jumped || v_gate.source;
      end if;
      hidden := hidden + v_gate.hides;
      if live ?| v_gate.forgets then
        live := live - v_gate.forgets;
      end if;
    elsif v_gate.action = 'rows' then
      live := app_private.settle_cell(repeats, v_gate.repeat, v_gate.ref, live, today);
    elsif not hidden @> v_gate.hides then
      if v_gate.action = 'calculate' then
        v_value := app_private.work_out(v_gate.formula, live, null, today);
        live := case when v_value is null then live - v_gate.ref else jsonb_set(live, array[v_gate.ref], v_value) end;
      else
        select * into v_value, v_strays from app_private.narrow_choices(v_gate.formula, live -> v_gate.ref, live);
        if v_strays then
          live := live - v_gate.ref;
          flaws := coalesce(flaws, '{}') || jsonb_build_object(v_gate.ref, app_private.flawed('choice') -> 'flaw');
        end if;
      end if;
      results := coalesce(results, '{}') || jsonb_build_object(v_gate.ref, v_value);
    end if;
  end loop;
end;
$$;

comment on function app_private.pass_gates is
  'The places hidden by these valid answers, and the answers as conditions see them: with what is calculated, and
without the hidden ones they read. `results` has each calculated value, and the choices of each narrowed field.';

-- The answers with one cell of a repeat hidden, calculated or narrowed in every row.
create function app_private.settle_cell(
  repeats app_private.form_repeat[], repeat text, cell text, live jsonb, today date
) returns jsonb
language plpgsql stable as $$
declare
  v app_private.form_repeat := (select r from unnest(repeats) r where r.ref = repeat);
  v_gates app_private.form_gate[] := array(select g from unnest(v.gates) g where g.ref = cell);
  v_outer jsonb := app_private.answers_to(v.outer_refs, live);
begin
  if not live ? repeat then
    return live;
  end if;
  return live || jsonb_build_object(repeat, array(
    select (r.item - cell) || app_private.answers_to(array[cell], g.live)
    from app_private.json_items(live -> repeat) r,
      app_private.pass_gates(v_gates, null, today, v_outer || r.item, null) g
    order by r.index));
end;
$$;
