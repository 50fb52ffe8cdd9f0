import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { errorMessage, UserError } from "../formats/errors.ts";

export function ensureDataFolder(dataDir: string): void {
  try {
    // Postgres's account may pass through; everything inside is closed to others.
    mkdirSync(dataDir, { recursive: true, mode: 0o711 });
  } catch (error) {
    throw new UserError(`Cannot use ${dataDir} as the data folder: ${errorMessage(error)}.`, {
      cause: error,
    });
  }
}

/** Reads a note that an earlier command left in the data folder. */
export function readNote<T>(dataDir: string, name: string): T | undefined {
  const file = join(dataDir, name);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** The note is private, and is replaced whole or not at all. */
export function writeNote(dataDir: string, name: string, content: object): void {
  ensureDataFolder(dataDir);
  const draft = join(dataDir, `${name}.${process.pid}`);
  writeFileSync(draft, JSON.stringify(content, null, 2), { mode: 0o600, flush: true });
  renameSync(draft, join(dataDir, name));
}
