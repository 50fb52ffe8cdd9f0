import type { Task } from "graphile-worker";

/** A batch a transaction, so that no enrollment stays locked for long. */
export const fireTimers: Task = async (_payload, { query, abortSignal }) => {
  while (!abortSignal.aborted) {
    const { rows } = await query("select app_private.fire_timers() as count");
    if (rows[0].count === 0) return;
  }
};
