create function app_private.valid_answers(answers jsonb, flaws jsonb) returns jsonb
language plpgsql immutable as $$
begin
  if flaws is null or flaws = '{}' then
    return answers;
  end if;
  return answers - array(select f.key from jsonb_each(flaws) f where f.value ? 'reason');
end;
$$;

comment on function app_private.valid_answers is
  'The answers without the invalid ones. A repeat stays if only its cells are flawed.';

-- Only the answers to these refs.
create function app_private.answers_to(refs text[], answers jsonb) returns jsonb
language plpgsql immutable as $$
declare
  v_ref text;
  v_kept jsonb := '{}';
begin
  foreach v_ref in array refs loop
    if answers ? v_ref then
      v_kept := v_kept || jsonb_build_object(v_ref, answers -> v_ref);
    end if;
  end loop;
  return v_kept;
end;
$$;
