// The rules of sql/README.md, read from the source. Every name there has its schema, as search paths are empty.
import { globSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { packageRoot } from "../../cli/paths.ts";

export interface Tree {
  /** The text of each file, by its path within sql/. */
  files: Record<string, string>;
  /** The domains in order, each with its tables. */
  domains: Record<string, string[]>;
  /** The tables that the migrations make. */
  tables: string[];
  readme: string;
}

const NAME = String.raw`app_(?:public|hidden|private)\.\w+`;
const WIDTH = 120;
const LAST_UNWRAPPED_MIGRATION = 14;

function captures(text: string, pattern: string): string[] {
  return [...new Set([...text.matchAll(new RegExp(pattern, "gi"))].map((match) => match[1]!))];
}

/** Drops comments, but not a `--` within quotes. */
function withoutComments(text: string): string {
  return text.replace(/('[^'\n]*')|--.*/g, "$1");
}

function domainOf(file: string): string {
  return file.split("/", /^(base|features)\//.test(file) ? 2 : 1).join("/");
}

function definedIn(text: string): string[] {
  return captures(text, String.raw`create\s+(?:or\s+replace\s+)?(?:function|view)\s+(${NAME})`);
}

function sources(tree: Tree): [file: string, text: string][] {
  return Object.entries(tree.files).map(([file, text]) => [file, withoutComments(text)]);
}

export function readTree(): Tree {
  const read = (...path: string[]): string => readFileSync(join(packageRoot, ...path), "utf8");
  const files = globSync("**/*.sql", { cwd: join(packageRoot, "sql") }).sort();
  const migrations = globSync("migrations/**/*.sql", { cwd: packageRoot }).map((file) =>
    read(file),
  );
  return {
    files: Object.fromEntries(files.map((file) => [file, read("sql", file)])),
    domains: JSON.parse(read("sql/domains.json")),
    tables: captures(
      withoutComments(migrations.join("\n")),
      String.raw`create\s+(?:unlogged\s+)?table\s+(?:if not exists\s+)?(${NAME})`,
    ),
    readme: read("sql/README.md"),
  };
}

/** The SQL that must fit the width, by its path in the package. Released migrations cannot be edited. */
export function readEditableSql(): Record<string, string> {
  const isReleased = (file: string): boolean =>
    file.startsWith("migrations/") && parseInt(basename(file)) <= LAST_UNWRAPPED_MIGRATION;
  const files = globSync("{sql,examples,migrations}/**/*.sql", { cwd: packageRoot });
  return Object.fromEntries(
    files
      .filter((file) => !isReleased(file))
      .map((file) => [file, readFileSync(join(packageRoot, file), "utf8")]),
  );
}

export function widthFaults(files: Record<string, string>): string[] {
  return Object.entries(files).flatMap(([file, text]) =>
    text.split("\n").flatMap((line, n) => ([...line].length > WIDTH ? [`${file}:${n + 1}`] : [])),
  );
}

export function ownershipFaults(tree: Tree): string[] {
  const order = Object.keys(tree.domains);
  const owned = Object.values(tree.domains).flat();
  const folders = [...new Set(Object.keys(tree.files).map(domainOf))];
  const layer = (domain = "core"): number =>
    ["core", "base", "features"].indexOf(domain.split("/")[0]!);
  return [
    ...folders
      .filter((d) => d !== "wiring" && !order.includes(d))
      .map((d) => `${d} is not in domains.json`),
    ...order.filter((d) => !folders.includes(d)).map((d) => `${d} has no files`),
    ...order
      .filter((d, i) => layer(d) < layer(order[i - 1]))
      .map((d) => `${d} is out of its layer`),
    ...tree.tables.filter((t) => !owned.includes(t)).map((t) => `${t} has no owner`),
    ...owned.filter((t, i) => owned.indexOf(t) !== i).map((t) => `${t} has two owners`),
    ...owned.filter((t) => !tree.tables.includes(t)).map((t) => `${t} is not a table`),
  ];
}

export function directionFaults(tree: Tree): string[] {
  const order = Object.keys(tree.domains);
  const owners = [
    ...Object.entries(tree.domains).flatMap(([domain, tables]) =>
      tables.map((name) => ({ name, domain })),
    ),
    ...sources(tree).flatMap(([file, text]) =>
      definedIn(text).map((name) => ({ name, domain: domainOf(file) })),
    ),
  ];
  return sources(tree).flatMap(([file, text]) => {
    if (domainOf(file) === "wiring") return [];
    const used = new Set(captures(text, `(${NAME})`));
    const later = order.slice(order.indexOf(domainOf(file)) + 1);
    return owners
      .filter(({ name, domain }) => used.has(name) && later.includes(domain))
      .map(({ name, domain }) => `${file} refers to ${name} of ${domain}`);
  });
}

export function publicFunctionFaults(tree: Tree): string[] {
  return sources(tree).flatMap(([file, text]) =>
    captures(text, String.raw`create\s+(?:or\s+replace\s+)?function\s+app_public\.(\w+)`).flatMap(
      (name) => {
        const has = (start: string): boolean =>
          new RegExp(String.raw`${start}app_public\.${name}\b`).test(text);
        return [
          ...(basename(file) === `${name}.sql` ? [] : [`${name} is in ${file}`]),
          ...(has("comment on function ") ? [] : [`${name} has no comment beside it`]),
          ...(has("grant execute on function[^;]*") ? [] : [`${name} has no grant beside it`]),
        ];
      },
    ),
  );
}

export function wiringFaults(tree: Tree): string[] {
  const wiring = sources(tree).filter(([file]) => domainOf(file) === "wiring");
  const others = sources(tree).filter(([file]) => domainOf(file) !== "wiring");
  const used = new Set(others.flatMap(([, text]) => captures(text, `(${NAME})`)));
  return wiring.flatMap(([file, text]) => {
    const code = text.replace(/'[^']*'/g, "''");
    const hooks = definedIn(code);
    const verbs = String.raw`\b(insert|update|delete|merge|truncate|(?<!grant )execute|trigger|policy)\b`;
    const read = captures(code, String.raw`(?:\b(?:from|join|table)\s|,)\s*(${NAME})`);
    return [
      ...captures(code, verbs).map((verb) => `${file} may only dispatch, but has "${verb}"`),
      ...read.filter((name) => tree.tables.includes(name)).map((name) => `${file} reads ${name}`),
      ...hooks.filter((name) => name.startsWith("app_public.")).map((name) => `${name} is public`),
      ...hooks.filter((name) => !used.has(name)).map((name) => `no domain uses ${name}`),
      ...hooks
        .filter((name) => !tree.readme.includes(`\`${name.split(".")[1]}\``))
        .map((name) => `${name} is not in README.md`),
    ];
  });
}
