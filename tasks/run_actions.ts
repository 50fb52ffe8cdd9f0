import type { Task } from "graphile-worker";

/** For the rare transaction that could not run its actions as it committed. */
export const runActions: Task = async (payload, { query }) => {
  await query("select app_private.run_left_actions($1)", [(payload as { xact: string }).xact]);
};
