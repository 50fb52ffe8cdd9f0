import { readFileSync } from "node:fs";

const PINNED = /^(@graphile\/|@dataplan\/|(post)?graphile|grafast|grafserv|ruru|tamedevil|pg($|-))/;

/** Each copy of pg, a graphile package or a part of them in a lock file. Hosthome loads no optional one. */
export function pinnedCopies(lockFile: string) {
  const { packages } = JSON.parse(readFileSync(lockFile, "utf8"));
  return Object.entries<any>(packages)
    .map(([path, entry]) => ({ ...entry, path, name: path.split("node_modules/").at(-1) }))
    .filter(({ name, optional }) => PINNED.test(name) && !optional);
}
