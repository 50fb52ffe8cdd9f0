import type pg from "pg";
import { Gauge, type Registry } from "prom-client";

interface QueueHealth {
  due: number;
  running: number;
  given_up: number;
  oldest_seconds: number;
  failed_deliveries: Record<string, number>;
}

export async function queueHealth(database: pg.Pool | pg.ClientBase): Promise<QueueHealth> {
  return (await database.query("select * from app_private.queue_health()")).rows[0];
}

/** They describe the whole queue, so every worker reports the same. */
export function addQueueMetrics(registry: Registry, pool: pg.Pool): void {
  // The gauges of one scrape share one query.
  let reading: Promise<QueueHealth> | undefined;
  const read = () => (reading ??= queueHealth(pool).finally(() => (reading = undefined)));

  function add(name: string, help: string, labelNames: string[], fill: Fill): void {
    new Gauge({
      name,
      help,
      labelNames,
      registers: [registry],
      async collect() {
        // Without the database there is no figure, rather than an old one or a zero.
        await read().then(
          (health) => fill(this, health),
          () => (labelNames.length > 0 ? this.reset() : this.set(NaN)),
        );
      },
    });
  }

  add("hosthome_queue_jobs", "Jobs in the queue.", ["state"], (gauge, health) => {
    for (const state of ["due", "running", "given_up"] as const)
      gauge.set({ state }, health[state]);
  });
  add("hosthome_queue_oldest_job_seconds", "Wait of the oldest due job.", [], (gauge, health) =>
    gauge.set(health.oldest_seconds),
  );
  add("hosthome_failed_deliveries", "Messages given up on.", ["channel"], (gauge, health) => {
    for (const [channel, count] of Object.entries(health.failed_deliveries)) {
      gauge.set({ channel }, count);
    }
  });
}

type Fill = (gauge: Gauge, health: QueueHealth) => void;
