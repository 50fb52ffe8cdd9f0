create function app_private.ref_faults(definition jsonb) returns setof app_public.definition_fault
language sql immutable as $$
  select f.path || '.ref', f.message
  from (
    select n.path, case
      when n.ref = '$end' then '"$end" is reserved for jumps.'
      when length(n.ref) > 500 then 'A ref has at most 500 characters.'
      when n.ref ~ '[\u0001-\u001f\u007f-\u009f]' then 'A ref holds only printable text.'
      when row_number() over same_ref > 1 then
        'Duplicate ref ' || (n.node -> 'ref')::text || ', first used at ' || first_value(n.path) over same_ref || '.'
    end
    from app_private.form_nodes(definition) n
    where jsonb_typeof(n.node -> 'ref') = 'string'
    window same_ref as (partition by n.ref order by n.first_place, n.place desc)
  ) f (path, message)
  where f.message is not null;
$$;

comment on function app_private.ref_faults is
  'Sections and fields share one set of refs, since a jump may name either.';
