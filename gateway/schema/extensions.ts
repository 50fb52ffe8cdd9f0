import type pg from "pg";

export interface ExtensionCatalog {
  schemas: string[];
  /** The oids of the tables, views and functions in them that the API cannot reach. */
  unserved: string[];
}

export const noExtensions: ExtensionCatalog = { schemas: [], unserved: [] };

export async function readExtensionCatalog(
  database: pg.Pool | pg.ClientBase,
): Promise<ExtensionCatalog> {
  const { rows } = await database.query(`
    with schemas as (
      select n.oid, n.nspname::text from app_hidden.installed_extensions() e
      join pg_namespace n on n.nspname = 'ext_' || e.name where e.is_active
    ), routines as (
      select oid, prorettype, has_function_privilege(oid, 'execute') as is_served
      from pg_proc where pronamespace in (select oid from schemas)
    )
    select array(select nspname from schemas order by 1) as schemas, array(
      select oid::text from routines where not is_served
      union all
      select oid::text from pg_class
      where relnamespace in (select oid from schemas) and relkind in ('r', 'p', 'v', 'm', 'f')
        and not has_any_column_privilege(oid, 'select')
        and reltype not in (select prorettype from routines where is_served)
    ) as unserved`);
  return rows[0];
}

export function makeExtensionsPlugin(catalog: ExtensionCatalog): GraphileConfig.Plugin {
  /** What is not served keeps its prefix, so that an extension's private names clash with nothing. */
  function plain(
    inflection: GraphileBuild.Inflection,
    name: string,
    entity: { _id: string; getNamespace(): { nspname: string } | undefined },
  ): string {
    const schema = entity.getNamespace()!.nspname;
    if (!catalog.schemas.includes(schema) || catalog.unserved.includes(entity._id)) return name;
    const prefix = [`${schema}_`, inflection.camelCase(schema)].find((p) => name.startsWith(p));
    return prefix ? name.slice(prefix.length).replace(/^./, (c) => c.toLowerCase()) : name;
  }

  return {
    name: "ExtensionsPlugin",
    description: "Serves what extensions grant under plain names, without their schema's.",
    after: ["RelationsPlugin"],
    gather: {
      hooks: {
        pgRelations_relation(_info, { pgConstraint, relation }) {
          const ends = [pgConstraint.conrelid, pgConstraint.confrelid];
          if (!ends.some((oid) => catalog.unserved.includes(oid!))) return;
          const tags = { ...relation.extensions?.tags, behavior: "-*" };
          Object.assign(relation, { extensions: { ...relation.extensions, tags } });
        },
      },
    },
    inflection: {
      replace: {
        tableResourceName(previous, _preset, details) {
          return plain(this, previous!(details), details.pgClass);
        },
        classCodecName(previous, _preset, details) {
          return plain(this, previous!(details), details.pgClass);
        },
        typeCodecName(previous, _preset, details) {
          return plain(this, previous!(details), details.pgType);
        },
        functionResourceName(previous, _preset, details) {
          return plain(this, previous!(details), details.pgProc);
        },
      },
    },
  };
}
