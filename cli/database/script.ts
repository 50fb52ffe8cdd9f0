import { basename } from "node:path";
import type pg from "pg";
import { errorMessage, UserError } from "../../formats/errors.ts";

export interface SqlFile {
  file: string;
  text: string;
}

/** Files with these names run after all others, in this order. */
const lateFiles = ["views.sql", "triggers.sql", "policies.sql", "comments.sql", "rebuild.sql"];

export function inApplyingOrder(files: string[]): string[] {
  const phase = (file: string): number => lateFiles.indexOf(basename(file));
  return files.toSorted().sort((a, b) => phase(a) - phase(b));
}

export interface Statement {
  text: string;
  /** The line of the file on which the statement begins. */
  line: number;
}

const token = new RegExp(
  [
    /--.*/, // comment
    /\/\*[^]*?\*\//,
    /e'(?:[^'\\]|\\[^]|'')*'/, // string with escapes
    /'[^']*'/,
    /"[^"]*"/,
    /(?<tag>\$(?:[a-z_]\w*)?\$)[^]*?\k<tag>/, // dollar quotes
    /begin\s+atomic\b/,
    /\.?\w[\w$]*/,
    /\S/,
  ]
    .map((part) => part.source)
    .join("|"),
  "gi",
);

const countLines = (text: string): number => text.split("\n").length - 1;

/** Splits a file where psql would. Most errors carry no position, so each must be run alone. */
export function splitStatements(source: string): Statement[] {
  const statements: Statement[] = [];
  let start: number | undefined;
  let atomicDepth = 0;
  const endAt = (end: number): void => {
    if (start === undefined) return;
    statements.push({
      text: source.slice(start, end),
      line: 1 + countLines(source.slice(0, start)),
    });
    start = undefined;
  };
  for (const { 0: text, index } of source.matchAll(token)) {
    if (/^(--|\/\*)/.test(text)) continue;
    if (text === ";" && atomicDepth === 0) endAt(index);
    else start ??= index;
    if (/^begin\s+atomic$/i.test(text) || (atomicDepth > 0 && /^case$/i.test(text))) atomicDepth++;
    else if (atomicDepth > 0 && /^end$/i.test(text)) atomicDepth--;
  }
  endAt(source.length);
  return statements;
}

export const isTransactionControl = ({ text }: Statement): boolean =>
  /^(begin|start\s+transaction|commit|end)\b/i.test(text);

/** Turns a Postgres error into `file:line: message`. */
export function locateError(error: unknown, file: string, statement: Statement): UserError {
  const { position, detail, hint, code } = error as pg.DatabaseError;
  const before = [...statement.text].slice(0, Number(position ?? 1) - 1).join("");
  const message = [`${errorMessage(error)} [${code}]`, detail, hint].filter(Boolean).join(" ");
  return new UserError(`${file}:${statement.line + countLines(before)}: ${message}`, {
    cause: error,
  });
}

/** Runs files in the caller's transaction, in one trip. Only to place a fault are their statements sent one by one. */
export async function runScripts(client: pg.ClientBase, files: SqlFile[]): Promise<void> {
  const whole = files.map(({ text }) => text).join("\n;");
  await client.query("savepoint scripts");
  try {
    await client.query(`${whole}\n; release savepoint scripts`);
  } catch (failure) {
    await client.query("rollback to savepoint scripts").catch(() => Promise.reject(failure));
    for (const { file, text } of files) {
      for (const statement of splitStatements(text)) {
        await client.query(statement.text).catch((error) => {
          throw locateError(error, file, statement);
        });
      }
    }
  }
}
