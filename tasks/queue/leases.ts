// A worker renews the lock of each job that it is running, and releases locks that nobody renews:
// those of a killed worker, and those whose taking was never heard of because the database fell.
import { setTimeout as sleep } from "node:timers/promises";
import type { Task, TaskList } from "graphile-worker";
import type pg from "pg";
import type { Logger } from "pino";

export interface Leases {
  /** The same tasks, renewed while they run. */
  cover(tasks: Record<string, Task>): TaskList;
  stop(): Promise<void>;
}

export function keepLeases(pool: pg.Pool, seconds: number, logger: Logger): Leases {
  const leaseMs = seconds * 1000;
  const running = new Set<{ id: string }>();
  const taskNames: string[] = [];
  const stopping = new AbortController();
  let lastBeat = -Infinity;
  let steadySince = 0;

  async function beat(): Promise<void> {
    await pool.query("select app_private.renew_jobs($1)", [[...running].map(({ id }) => id)]);
    const now = performance.now();
    if (now - lastBeat > leaseMs / 2) steadySince = now;
    lastBeat = now;
    // After an outage every lease looks old, so the living first get time to renew theirs.
    if (now - steadySince < leaseMs / 2) return;
    const { rows } = await pool.query(
      "select app_private.release_abandoned_jobs($1, make_interval(secs => $2))::int as jobs",
      [taskNames, seconds],
    );
    if (rows[0].jobs > 0) logger.warn(rows[0], "Released jobs that no worker was running");
  }

  async function run({ signal }: AbortController): Promise<void> {
    while (!signal.aborted) {
      await beat().catch(({ code }) => {
        if (lastBeat > 0) logger.warn({ code }, "Cannot renew the leases of jobs");
        lastBeat = -Infinity;
      });
      await sleep(leaseMs / 5, null, { signal }).catch(() => {});
    }
  }

  const renewed =
    (task: Task): Task =>
    async (payload, helpers) => {
      running.add(helpers.job);
      try {
        await task(payload, helpers);
      } finally {
        running.delete(helpers.job);
      }
    };

  const beating = run(stopping);
  return {
    cover(tasks) {
      taskNames.push(...Object.keys(tasks));
      return Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, renewed(task)]));
    },
    stop() {
      stopping.abort();
      return beating;
    },
  };
}
