// Clients that keep writing while a drill does its damage, and remember what they were promised.
import { setTimeout as sleep } from "node:timers/promises";
import { eventually } from "../support/cli.ts";

const MAX_TURNS = 2000;
const MAX_MS = 110_000;
let serial = 0;

export const invitation = (email = `person${++serial}@example.org`) => ({
  email,
  name: "Made-up",
  role: "GUEST",
});

/** Four clients invite people until told to stop, or until a test that failed has run out of time. */
export function startInviting(client, { sql, mailTo }) {
  const acknowledged = [];
  const failures = new Set();
  let deadline = Date.now() + MAX_MS;
  const loops = Array.from({ length: 4 }, async () => {
    for (let turn = 0; turn < MAX_TURNS && Date.now() < deadline; turn++) {
      const input = invitation();
      const reply = await client.send("Invite", input).catch(() => null);
      if (reply?.data?.invite) acknowledged.push(input.email);
      else failures.add(reply ? `${reply.status} ${reply.errors[0].extensions.code}` : "no reply");
      await sleep(50);
    }
  });
  function stop() {
    deadline = 0;
    return Promise.all(loops);
  }
  return {
    acknowledged,
    failures,
    stop,
    succeeds(goal = acknowledged.length + 8) {
      return eventually(() => acknowledged.length >= goal);
    },
    async expectNothingLost() {
      await stop();
      const lost = await sql(
        "select unnest($1::text[]) except select email from app_public.people",
        [acknowledged],
      );
      expect(lost).toEqual([]);
      await eventually(() => acknowledged.every((email) => mailTo(email).length > 0));
    },
  };
}
