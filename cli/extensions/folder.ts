// Reads the folders that HOSTHOME_EXTENSIONS lists. docs/develop/extensions.md describes their shape.
import { hash } from "node:crypto";
import { existsSync, globSync, readFileSync, statSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { parse as parseYaml } from "yaml";
import { inApplyingOrder, splitStatements, type SqlFile } from "../database/script.ts";
import { errorMessage, UserError } from "../../formats/errors.ts";
import type { Settings } from "../settings.ts";
import { bundledFolder, bundledNames } from "./bundled.ts";

export interface Migration extends SqlFile {
  name: string;
  hash: string;
}

/** What the database keeps of an extension, so that it can apply it again without the folder. */
export interface Content {
  name: string;
  migrations: Migration[];
  sql: SqlFile[];
  jobs: string[];
  hasPreset: boolean;
  forms?: object[];
  settings?: object;
  download?: object;
  /** It is read from the package at every migration, and so is upgraded with Hosthome. */
  isBundled?: boolean;
}

export interface Extension extends Content {
  folder: string;
  /** Paths, by the name of the job or command. */
  taskFiles: Record<string, string>;
  commandFiles: Record<string, string>;
  presetFile?: string;
  crontabFile?: string;
  /** Files that look as if they were meant to be applied, and are not. */
  ignored: string[];
}

const CODE = "{js,mjs,cjs,ts,mts}";
const byNumber = new Intl.Collator("en", { numeric: true }).compare;

/** The same whichever system checked the file out. */
const readText = (file: string): string =>
  readFileSync(file, "utf8")
    .replace(/^\uFEFF/, "")
    .replaceAll("\r\n", "\n");

function readMigration(file: string): Migration {
  const text = readText(file);
  const body = text.replace(/^--! .*$/gm, "").trim();
  return { file, text, name: basename(file), hash: hash("sha256", body) };
}

function readYaml(file: string): object {
  try {
    const value = parseYaml(readText(file));
    if (value?.constructor !== Object) throw new Error("It must hold keys and their values.");
    return value;
  } catch (error) {
    throw new UserError(`${file}: ${errorMessage(error)}`, { cause: error });
  }
}

function readExtension(folder: string): Extension {
  if (!existsSync(folder) || !statSync(folder).isDirectory()) {
    throw new UserError(`HOSTHOME_EXTENSIONS names ${folder}, which is not a folder.`);
  }
  const name = basename(folder).toLowerCase().replaceAll("-", "_");
  if (!/^[a-z][a-z\d_]{0,39}$/.test(name)) {
    throw new UserError(
      `${folder}: an extension's folder is named with a letter and up to 39 more letters, digits, - or _.`,
    );
  }
  const find = (pattern: string): string[] =>
    globSync(pattern, { cwd: folder })
      .sort()
      .map((file) => join(folder, file));
  const modules = (part: string): Record<string, string> =>
    Object.fromEntries(
      find(`${part}/*.${CODE}`)
        .filter((file) => !/^_|\.(d|test)$/.test(parse(file).name))
        .map((file) => [parse(file).name, file]),
    );

  const presets = find(`{preset,gateway,graphile.config,gateway/preset}.${CODE}`);
  if (presets.length > 1) throw new UserError(`Keep one preset: ${presets.join(" or ")}.`);
  const taskFiles = modules("tasks");
  const drafts = find("migrations/{current.sql,current/**/*.sql}");
  const migrations = find("migrations/**/*.sql")
    .filter((file) => !drafts.includes(file) && !/\.down\.sql$/.test(file))
    .map(readMigration)
    .sort((a, b) => byNumber(a.name, b.name));
  const twin = migrations.find(({ name }, i) => name === migrations[i - 1]?.name);
  if (twin) throw new UserError(`${twin.file}: another migration has the same name.`);
  return {
    name,
    folder,
    migrations,
    sql: inApplyingOrder(find("sql/**/*.sql")).map((file) => ({ file, text: readText(file) })),
    jobs: Object.keys(taskFiles),
    hasPreset: presets.length > 0,
    forms: find("forms/*.yaml").map(readYaml),
    settings: find("settings.yaml").map(readYaml)[0],
    download: find("download.yaml").map(readYaml)[0],
    taskFiles,
    commandFiles: modules("commands"),
    presetFile: presets[0],
    crontabFile: find("{,tasks/}crontab")[0],
    ignored: [...find("*.sql"), ...drafts].filter((file) => splitStatements(readText(file)).length),
  };
}

export function readBundled(name: string): Extension {
  const names = bundledNames();
  if (!names.includes(name)) {
    throw new UserError(
      `Hosthome comes with no extension ${name}, only with: ${names.join(", ")}. List a folder of your own in HOSTHOME_EXTENSIONS.`,
    );
  }
  return { ...readExtension(bundledFolder(name)), isBundled: true };
}

export function readExtensions(settings: Pick<Settings, "HOSTHOME_EXTENSIONS">): Extension[] {
  const extensions = [...new Set(settings.HOSTHOME_EXTENSIONS)].map(readExtension);
  for (const { name, folder } of extensions) {
    const first = extensions.find((other) => other.name === name)!;
    if (first.folder !== folder) {
      throw new UserError(`${first.folder} and ${folder} would both be the extension ${name}.`);
    }
  }
  return extensions;
}

/** The database's copy is jsonb, which does not keep the order of keys. */
const withSortedKeys = (_key: string, value: unknown): unknown =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Equal for two copies of an extension, wherever their folders are. */
export function digestOf(content: Content): string {
  const {
    name,
    migrations,
    sql,
    jobs,
    hasPreset,
    forms = [],
    settings,
    download,
    isBundled,
  } = content;
  const definitions = [...forms, settings && { settings }, download && { download }, isBundled];
  const parts = [name, migrations.map((m) => [m.name, m.hash]), sql.map(({ text }) => text)];
  const whole = [parts, jobs, hasPreset, ...definitions.filter(Boolean)];
  return hash("sha256", JSON.stringify(whole, withSortedKeys));
}
