import type { Task } from "graphile-worker";

/** A slot stops being bookable by the clock alone. One transaction a provider keeps the locks short. */
export const refreshTurns: Task = async (_payload, { query }) => {
  const { rows } = await query("select id from app_public.providers");
  for (const { id } of rows) await query("select app_private.refresh_turns($1)", [id]);
};
