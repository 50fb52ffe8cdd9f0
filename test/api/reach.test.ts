import { loadExampleAnswers } from "../../cli/program.ts";
import { until, useApi } from "../support/api.ts";
import { zoneAtHour } from "../support/clock.ts";
import { startReceiver } from "../support/receiver.ts";

const twilio = await startReceiver();
afterAll(() => twilio.stop());
const api = useApi({
  worker: {
    twilio: {
      baseUrl: twilio.url,
      accountSid: "ACmadeup",
      authToken: "made-up-token",
      from: "+12025550100",
    },
  },
});

const currentTask = async (person) => (await person.run("CurrentTask")).currentTask;

/** Takes someone from their invitation to the point of matching. */
async function onboard(person, role, coordinator, changes = {}) {
  const answers = { ...loadExampleAnswers(`${role}-application`), ...changes };
  for (let task; (task = await currentTask(person)).__typename !== "MatchTask";) {
    const taskId = task.id;
    if (task.__typename !== "FormTask") await coordinator.run("CompleteTask", { taskId });
    else {
      await person.run("SaveFormResponse", { taskId, answers });
      const { response } = (await person.run("SubmitFormResponse", { taskId })).submitFormResponse;
      await coordinator.run("ReviewFormResponse", { responseId: response.id, decision: "APPROVE" });
    }
  }
}

test("a guest who asks for texts and no email is never mailed, and her host is not given the address", async () => {
  const admin = await api.createProvider();
  await admin.mutate("updateProvider", { timeZone: zoneAtHour(12) });
  const coordinator = await api.join(admin, "COORDINATOR");
  const host = await api.join(coordinator, "HOST");
  const guest = await api.join(coordinator, "GUEST", "Bartholomew Quill");
  const mailBefore = await api.mailTo(guest.email);

  await onboard(host, "host", coordinator);
  await onboard(guest, "guest", coordinator, {
    full_name: "Bartholomew Quill",
    signature: { agreed: true, name: "Bartholomew Quill" },
    preferred_name: "Wren",
    safe_channels: ["text"],
    phone: "202 555 0143",
    contact_notes: "Do not email, my stepdad reads it.",
  });

  for (const search of ["wren", "bartholomew"]) {
    const { searchCases } = await coordinator.run(
      `query ($search: String!) { searchCases(search: $search) { nodes {
        name person { phone reach { channels missesMessages } } } } }`,
      { search },
    );
    expect(searchCases.nodes).toEqual([
      {
        name: "Wren (Bartholomew Quill)",
        person: { phone: "+12025550143", reach: { channels: ["TEXT"], missesMessages: false } },
      },
    ]);
  }

  const { homeId } = (await guest.run("{ candidates { nodes { homeId } } }")).candidates.nodes[0];
  const matchId = (await guest.mutate("chooseHost", { homeId }, "match { id }")).match.id;
  await host.mutate("acceptMatch", { matchId });
  const startsAt = `${new Date().getFullYear() + 1}-06-01T10:00`;
  const offer = { startsAt, minutes: 60, taskRef: "meet" };
  const [slot] = (await coordinator.mutate("offerSlots", offer, "slots { id }")).slots;
  const place = { taskId: (await currentTask(guest)).id, slotId: slot.id };
  const { booking } = await guest.mutate("bookSlot", place, "booking { id }");
  await coordinator.mutate("recordAttendance", { bookingId: booking.id, attended: true });
  for (const side of [guest, host]) await side.mutate("confirmMatch", { matchId });

  const { match } = await host.run(
    "query ($id: UUID!) { match(id: $id) { counterpart { name email phone safeChannels } } }",
    { id: matchId },
  );
  expect(match.counterpart).toEqual({
    name: "Wren",
    email: null,
    phone: "+12025550143",
    safeChannels: ["TEXT"],
  });

  expect(await api.mailTo(guest.email)).toEqual(mailBefore);
  expect((await api.mailTo(host.email)).some(({ calendar }) => calendar)).toBe(true);
  await until("a text arrives", () => twilio.received.length);
  for (const { body } of twilio.received) {
    expect(Object.fromEntries(new URLSearchParams(body))).toMatchObject({
      To: "+12025550143",
      Body: expect.stringMatching(
        /^Made-up Homes: You have a new message\. \S+\/notifications( Reply STOP to end these texts\.)?$/,
      ),
    });
  }
  const { notifications } = await guest.run("{ notifications { nodes { topic body } } }");
  expect(notifications.nodes).toContainEqual({
    topic: "match_accepted",
    body: expect.stringMatching(/^Hello Wren,/),
  });
});
