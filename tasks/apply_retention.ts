import type { Task } from "graphile-worker";

/** One transaction a person keeps the locks short. */
export const applyRetention: Task = async (_payload, { query }) => {
  const { rows } = await query("select app_private.people_past_retention() as id");
  for (const { id } of rows) await query("select app_private.erase_if_past_retention($1)", [id]);
};
