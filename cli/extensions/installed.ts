// The database's own copy of each extension.
import type pg from "pg";
import { UserError } from "../../formats/errors.ts";
import { digestOf, readBundled, type Content, type Extension } from "./folder.ts";

export interface Installed extends Content {
  /** False once removed. Its tables and the history of its migrations remain. */
  isActive: boolean;
}

/** One whose schema has been dropped starts afresh. */
export async function readInstalled(client: pg.ClientBase): Promise<Installed[]> {
  const { rows } = await client.query(
    `select is_active, content from graphile_migrate.hosthome_extensions
     where to_regnamespace('ext_' || name) is not null order by position, name`,
  );
  return rows.map(({ is_active, content }) => ({ ...content, isActive: is_active }));
}

export async function saveInstalled(client: pg.ClientBase, active: Content[]): Promise<void> {
  await client.query("update graphile_migrate.hosthome_extensions set is_active = false");
  for (const [position, extension] of active.entries()) {
    const { name, migrations, sql, jobs, hasPreset, forms, settings, download, isBundled } =
      extension;
    const content = {
      name,
      migrations,
      sql,
      jobs,
      hasPreset,
      forms,
      settings,
      download,
      isBundled,
    };
    await client.query(
      `insert into graphile_migrate.hosthome_extensions values ($1, $2, true, $3)
       on conflict (name) do update set position = $2, is_active = true, content = $3`,
      [name, position, { ...content, digest: digestOf(extension) }],
    );
  }
}

/** The bundled extensions that are on come first, unless a listed folder has the name of one. */
export function withBundled(installed: Installed[], listed: Extension[]): Extension[] {
  const bundled = installed.filter(
    ({ name, isActive, isBundled }) =>
      isActive && isBundled && !listed.some((each) => each.name === name),
  );
  return [...bundled.map(({ name }) => readBundled(name)), ...listed];
}

/** The listed extensions, and the database's copy of any that is installed but not listed. */
export function extensionsToApply(installed: Installed[], folders: Extension[]): Content[] {
  const listed = withBundled(installed, folders);
  const active = installed.filter(({ isActive }) => isActive);
  const find = (among: Content[], { name }: Content) => among.find((each) => each.name === name);
  if (active.every((each) => find(listed, each))) return listed;
  const added = listed.filter((each) => !find(active, each));
  return [...active.map((each) => find(listed, each) ?? each), ...added];
}

export const describeUnlisted = (name: string): string =>
  `The extension ${name} is installed, but HOSTHOME_EXTENSIONS does not list its folder.`;

export const howToSettle = (name: string): string =>
  `List it, or run "hosthome extension remove ${name}".`;

/**
 * Refuses a folder that differs from what was migrated, and gives the installed extensions that have
 * no folder here. Either login may ask.
 */
export async function compareWithInstalled(
  client: pg.ClientBase,
  listed: Extension[],
): Promise<{ name: string; hasPreset: boolean; hasJobs: boolean }[]> {
  const { rows } = await client.query(
    `select name, digest, has_preset as "hasPreset", has_jobs as "hasJobs", is_bundled as "isBundled"
     from app_hidden.installed_extensions() where is_active`,
  );
  const stale = listed.find((each) => !rows.some(({ digest }) => digest === digestOf(each)));
  if (stale) {
    throw new UserError(
      `The database does not match the extension in ${stale.folder}. Run "hosthome migrate" first.`,
    );
  }
  return rows.filter(
    ({ name, isBundled }) => !isBundled && !listed.some((each) => each.name === name),
  );
}
