import type { Task } from "graphile-worker";

export const sendDigests: Task = async (_payload, { query }) => {
  await query("select app_private.send_digests()");
};
