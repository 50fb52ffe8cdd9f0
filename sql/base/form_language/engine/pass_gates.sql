create function app_private.pass_gates(gates app_private.form_gate[], inout live jsonb, out hidden int4multirange)
language plpgsql immutable as $$
declare
  v_gate app_private.form_gate;
  v_jumped integer[] := '{}';
begin
  hidden := '{}';
  foreach v_gate in array gates loop
    -- A jump without a condition has a null closes_if, and goes on.
    continue when not jsonb_path_match(live, v_gate.closes_if);
    if v_gate.source is not null then
      continue when hidden @> v_gate.source or v_gate.source = any (v_jumped);
      v_jumped := v_jumped || v_gate.source;
    end if;
    hidden := hidden + v_gate.hides;
    if live ?| v_gate.forgets then
      live := live - v_gate.forgets;
    end if;
  end loop;
end;
$$;

comment on function app_private.pass_gates is
  'The places hidden by these valid answers, and the answers as conditions see them: without the hidden ones they read.';
