import type { Task } from "graphile-worker";

/** Raises the alerts that the clock alone causes, and repeats urgent ones. A transaction a provider. */
export const tendAlerts: Task = async (_payload, { query }) => {
  await query("select app_private.note_worker()");
  const { rows } = await query("select id from app_public.providers");
  const failures: unknown[] = [];
  for (const { id } of rows) {
    // One provider's failure must not silence the others.
    for (const tend of [
      "tend_alerts",
      "tend_referrals",
      "tend_households",
      "tend_requests",
      "tend_backups",
    ]) {
      await query(`select app_private.${tend}($1)`, [id]).catch((error) => failures.push(error));
    }
  }
  if (failures.length > 0) throw failures[0];
};
