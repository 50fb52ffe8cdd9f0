import type { Task } from "graphile-worker";

export const cleanUp: Task = async (_payload, { query }) => {
  await query("select app_private.clean_up()");
};
