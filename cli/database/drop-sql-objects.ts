/**
 * Removes everything that sql/ may have made. Nothing here cascades: if a table, or someone's own
 * view, depends on one of these objects, the drop fails and names it, and no data is lost.
 */
export const dropSqlObjects = `
do $$
declare
  v_schemas oid[] := array(
    select oid from pg_namespace where nspname in ('app_public', 'app_hidden', 'app_private'));
  v_pending text[];
  v_blocked text[];
  v_command text;
  v_reason text;
begin
  v_pending := array(
    with relations as (
      select oid, relkind, relowner, relacl from pg_class where relnamespace = any (v_schemas)
    ), routines as (
      select p.oid from pg_proc p
      where p.pronamespace = any (v_schemas) and not exists (
        select from pg_depend d
        where d.classid = 'pg_proc'::regclass and d.objid = p.oid and d.deptype in ('e', 'i'))
    ), grants as (
      select r.oid, r.relowner, (aclexplode(r.relacl)).grantee from relations r
      union
      select r.oid, r.relowner, (aclexplode(a.attacl)).grantee
      from relations r join pg_attribute a on a.attrelid = r.oid and not a.attisdropped
    )
    select format('revoke all on %s from %s cascade', oid::regclass,
      case grantee when 0 then 'public' else grantee::regrole::text end)
    from grants where grantee <> relowner
    union all
    select format('drop policy %I on %s', polname, polrelid::regclass)
    from pg_policy where polrelid in (select oid from relations)
    union all
    select format('drop trigger %I on %s', tgname, tgrelid::regclass)
    from pg_trigger where tgrelid in (select oid from relations) and not tgisinternal and tgparentid = 0
    union all
    -- A generated reporting view goes only if it stands on what goes; rebuild.sql makes it again.
    select distinct format('drop view %s', v.oid::regclass)
    from pg_class v
    join pg_rewrite w on w.ev_class = v.oid
    join pg_depend d on d.classid = 'pg_rewrite'::regclass and d.objid = w.oid
    where v.relnamespace = to_regnamespace('reporting') and v.relkind = 'v' and (
      d.refclassid = 'pg_proc'::regclass and d.refobjid in (select oid from routines)
      or d.refclassid = 'pg_class'::regclass
        and d.refobjid in (select oid from relations where relkind = 'v'))
    union all
    select format('drop view %s', oid::regclass) from relations where relkind = 'v'
    union all
    select format('drop routine %s', oid::regprocedure) from routines);

  -- Views and functions depend on each other in any order, so go round until none is left.
  while cardinality(v_pending) > 0 loop
    v_blocked := '{}';
    foreach v_command in array v_pending loop
      begin
        execute v_command;
      exception when dependent_objects_still_exist then
        v_blocked := v_blocked || v_command;
        get stacked diagnostics v_reason = pg_exception_detail;
      end;
    end loop;
    if v_blocked = v_pending then
      raise dependent_objects_still_exist using message = format(
        'Cannot apply sql/ while something outside it depends on it: %s', v_reason);
    end if;
    v_pending := v_blocked;
  end loop;
end;
$$`;
