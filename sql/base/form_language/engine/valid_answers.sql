create function app_private.valid_answers(answers jsonb, flaws jsonb) returns jsonb
language plpgsql immutable as $$
begin
  if flaws is null or flaws = '{}' then
    return answers;
  end if;
  return answers - array(select f.key from jsonb_each(flaws) f where f.value ? 'reason');
end;
$$;

comment on function app_private.valid_answers is 'The answers without the invalid ones. A repeat stays if only its cells are flawed.';
