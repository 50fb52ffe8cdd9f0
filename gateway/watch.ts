import type pg from "pg";
import type { Logger } from "pino";
import type { Listener } from "./live/listener.ts";

/** Changes whenever sql/ is applied, since that writes its fingerprint anew. Absent while it is away. */
export async function schemaStamp(pool: pg.Pool): Promise<string | undefined> {
  const { rows } = await pool.query(
    `select xmin::text as stamp from pg_description
     where classoid = 'pg_namespace'::regclass and objoid = to_regnamespace('graphile_migrate')`,
  );
  return rows[0]?.stamp;
}

/** Calls `rebuild`, one call at a time, whenever the schema is no longer that of `stamp`. */
export function watchSchema(
  { pool, listener, logger }: { pool: pg.Pool; listener: Listener; logger: Logger },
  stamp: string | undefined,
  rebuild: () => Promise<unknown>,
): AsyncDisposable {
  async function check(): Promise<void> {
    const latest = await schemaStamp(pool);
    if (!latest || latest === stamp) return;
    await rebuild();
    stamp = latest;
    logger.info("Picked up the changed schema");
  }
  let checking = Promise.resolve();
  function wake(): void {
    checking = checking.then(check).catch(({ message }) => {
      logger.error(`The changed schema cannot be served, so the last one stays: ${message}`);
    });
  }
  const subscription = listener.on("schema", wake);
  wake();
  return {
    [Symbol.asyncDispose]() {
      subscription[Symbol.dispose]();
      return checking;
    },
  };
}
