import type { Task } from "graphile-worker";

/** What the clock alone changes in matching: rules that read the date, holds that run out, and check-ins, follow-ups and renewals that fall due. */
export const tendMatches: Task = async (_payload, { query }) => {
  await query("select app_private.refresh_dated_profiles()");
  await query("select app_private.expire_holds()");
  await query("select app_private.start_due_check_ins()");
  await query("select app_private.tend_exit_follow_ups()");
  // Each batch is a transaction of its own.
  let tended: number | undefined;
  do {
    const { rows } = await query<{ n: number }>("select app_private.tend_enrollments() as n");
    tended = rows[0]?.n;
  } while (tended);
};
