import { inDays } from "./matching.ts";
import type { Step } from "./steps.ts";

/** The coordinator offers two afternoons for joint meetings, and the guest's host says which times suit. */
export function hostPicksTimes(hostName: string): Step {
  return async ({ coordinator, others, owner }) => {
    const host = others.get(hostName)!;
    const [task] = (
      await owner.query(
        "select id, ref from app_public.tasks where person_id = $1 and joint and waiting_on is not null",
        [host.id],
      )
    ).rows;
    const range = {
      first_day: inDays(10),
      from_time: "16:00",
      to_time: "19:00",
      minutes: 45,
      gap_minutes: 15,
      weeks: 2,
    };
    await coordinator.call("offer_slot_range", {
      ...range,
      task_ref: task.ref,
      place: "The front office",
    });
    const { rows } = await owner.query(
      "select o.slot_id from app_public.tasks t, app_private.offered_times(t) o where t.id = $1 limit 2",
      [task.id],
    );
    await host.call("set_suitable_times", {
      task_id: task.id,
      slot_ids: rows.map((row) => row.slot_id),
    });
  };
}
