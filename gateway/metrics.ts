import type pg from "pg";
import { Counter, Gauge, Histogram, type Registry } from "prom-client";

export type RecordRequest = (route: string, status: number, seconds: number) => void;

/** Labels come from the table of routes and never from a request, so they are few and name nobody. */
export function addGatewayMetrics(registry: Registry, pool: pg.Pool): RecordRequest {
  const registers = [registry];
  const requests = new Counter({
    name: "hosthome_requests_total",
    help: "HTTP requests that have ended.",
    labelNames: ["route", "status"],
    registers,
  });
  const durations = new Histogram({
    name: "hosthome_request_duration_seconds",
    help: "Time from a request's headers to the end of its reply.",
    labelNames: ["route"],
    registers,
  });
  new Gauge({
    name: "hosthome_pool_connections",
    help: "The gateway's database connections, its limit, and work that waits for one.",
    labelNames: ["state"],
    registers,
    collect() {
      this.set({ state: "busy" }, pool.totalCount - pool.idleCount);
      this.set({ state: "idle" }, pool.idleCount);
      this.set({ state: "waiting" }, pool.waitingCount);
      this.set({ state: "max" }, pool.options.max);
    },
  });
  return (route, status, seconds) => {
    requests.inc({ route, status });
    durations.observe({ route }, seconds);
  };
}
