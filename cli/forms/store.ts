import type pg from "pg";
import { errorCode, UserError } from "../../formats/errors.ts";
import type { Document } from "../../formats/files/document.ts";
import type { Definition } from "../../formats/forms/definition.ts";

export const INVALID_DEFINITION = "HH007";

/** Where each kind of definition is kept, and the column that its versions share. */
const stores = {
  form: {
    table: "app_public.forms",
    name: "code",
    source: "coalesce(as_written, definition)",
    publish: "app_private.publish_form_version",
  },
  workflow: {
    table: "app_public.workflows",
    name: "role",
    source: "definition",
    publish: "app_private.publish_workflow_version",
  },
};

export type DefinitionKind = keyof typeof stores;

export function faultLines(detail: string, native?: Document): string[] {
  const { faults } = JSON.parse(detail) as { faults: { path: string; message: string }[] };
  return faults.map(({ path, message }) => {
    const steps = [...path.matchAll(/\[(\d+)\]|[^.[]+/g)].map(([key, index]) =>
      index ? +index : key,
    );
    return [native?.place(steps), path, message].filter(Boolean).join(": ");
  });
}

function describeFaults(detail: string, native?: Document): string {
  const lines = faultLines(detail, native);
  const where = native ? "" : ` Places are those in the output of "hosthome form convert".`;
  return [`Nothing was published, because the definition has faults.${where}`, ...lines].join(
    "\n  ",
  );
}

/** The database refused a definition. The message has a line for each fault. */
export class DefinitionFaults extends UserError {}

export async function publish(
  client: pg.ClientBase,
  kind: DefinitionKind,
  providerId: string,
  { definition, native }: { definition: unknown; native?: Document },
): Promise<{ name: string; version: number }> {
  const store = stores[kind];
  try {
    const { rows } = await client.query(
      `select ${store.name} as name, version from ${store.publish}($1, $2)`,
      [providerId, JSON.stringify(definition)],
    );
    return rows[0];
  } catch (error) {
    if (errorCode(error) !== INVALID_DEFINITION) throw error;
    throw new DefinitionFaults(describeFaults((error as pg.DatabaseError).detail!, native), {
      cause: error,
    });
  }
}

/** The given version; by default the available one, or else the latest. */
export async function findDefinition(
  client: pg.ClientBase,
  kind: DefinitionKind,
  providerId: string,
  name: string,
  version?: number,
): Promise<Definition> {
  const store = stores[kind];
  const { rows } = await client.query<{ name: string; version: number; definition: Definition }>(
    `select ${store.name}::text as name, version, case when ${store.name}::text = $2 then ${store.source} end as definition
     from ${store.table} where provider_id = $1
     order by 1, status = 'available' desc, version desc`,
    [providerId, name],
  );
  const versions = rows.filter((row) => row.name === name);
  const found = versions.find((row) => version === undefined || row.version === version);
  if (found) return found.definition;
  if (versions.length > 0) {
    const latest = Math.max(...versions.map((row) => row.version));
    throw new UserError(
      `The ${kind} "${name}" has no version ${version}. Its latest is ${latest}.`,
    );
  }
  const names = [...new Set(rows.map((row) => row.name))].join(", ") || "none";
  throw new UserError(`The provider has no ${kind} "${name}". It has: ${names}.`);
}
