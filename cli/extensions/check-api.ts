import "../../gateway/environment.ts";
import { stripVTControlCharacters } from "node:util";
import type pg from "pg";
import { buildSchemaInTransaction } from "../../gateway/api.ts";
import { rehearse } from "../database/connect.ts";
import { errorMessage } from "../../formats/errors.ts";
import { blame, fault } from "./apply.ts";
import { loadPresets } from "./code.ts";
import type { Content, Extension } from "./folder.ts";

/** An owner who made the role may not yet become it. The grant is rolled back with the rest. */
const BECOME_API = `
do $$
begin
  set local role hosthome_api;
exception when insufficient_privilege then
  grant hosthome_api to current_user;
  set local role hosthome_api;
end;
$$`;

/** Builds the GraphQL schema from the uncommitted catalog, so that a clash of names changes nothing. */
export async function checkApi(
  client: pg.ClientBase,
  applied: Content[],
  listed: Extension[],
  warn: (message: string) => void,
): Promise<void> {
  const build = (presets: GraphileConfig.Preset[]) => buildSchemaInTransaction(client, presets);
  const plain = (error: unknown): string => stripVTControlCharacters(errorMessage(error));
  await rehearse(client, async () => {
    if (!(await client.query(BECOME_API).catch(() => false))) {
      return warn("The owner may not become hosthome_api, so names in GraphQL were not checked.");
    }
    try {
      await build(await loadPresets(listed));
    } catch (error) {
      await build([]).catch((cause) => {
        const advice = `Rename it, or give it another name in GraphQL with a comment "@name NAME".`;
        throw fault(blame(applied, plain(cause)), `GraphQL refuses it. ${advice} ${plain(cause)}`);
      });
      const presetFiles = listed.flatMap(({ presetFile }) => presetFile ?? []);
      throw fault(presetFiles.join(" or "), plain(error));
    }
  });
}
