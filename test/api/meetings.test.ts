import { useApi } from "../support/api.ts";

const api = useApi();

const tasks = [
  { ref: "interview", kind: "meeting", title: "Interview" },
  { ref: "course", kind: "training", title: "Course", lessons: [{ ref: "one", title: "One" }] },
  { ref: "vetting", kind: "check", title: "Vetting", validMonths: 12 },
];
const program = {
  forms: [],
  workflows: [{ role: "guest", groups: [{ ref: "all", title: "All", tasks }] }],
};

const current = `{ currentTask { id waitingOn
  ... on MeetingTask { freeSlots { nodes { id startsAt link } } booking { status slot { link } } }
  ... on TrainingTask { lessons { ref title doneAt } } } }`;

/** The invitations that an address has received, each as its unfolded lines, oldest first. */
async function invitations(email) {
  const all = (await api.mailTo(email)).filter(({ calendar }) => calendar);
  return all
    .map(({ calendar, text }) => {
      const lines = calendar.replaceAll("\r\n ", "").split(/\r?\n/);
      const get = (name) =>
        lines.find((line) => line.startsWith(`${name}:`))?.slice(name.length + 1);
      const [uid, method, start] = ["UID", "METHOD", "DTSTART"].map(get);
      return { uid, method, start, sequence: Number(get("SEQUENCE")), lines, text };
    })
    .sort((a, b) => a.sequence - b.sequence);
}

test("a guest books, moves and cancels a meeting, and both calendars follow", async () => {
  const admin = await api.createProvider(program);
  const guest = await api.join(admin, "GUEST");
  await api.database.owner.query("update app_public.people set language = 'es' where id = $1", [
    guest.id,
  ]);
  const offer = {
    startsAt: "2096-03-05T09:00",
    minutes: 45,
    timeZone: "America/Los_Angeles",
    weeks: 2,
    place: "Room 1, upstairs\nATTENDEE:mailto:other@example.org",
    link: "https://call.example.org/1",
  };
  const { slots } = await admin.mutate("offerSlots", offer, "slots { id }");
  const task = (await guest.run(current)).currentTask;
  expect(task.waitingOn).toBe("PARTICIPANT");
  expect(task.freeSlots.nodes).toMatchObject(slots.map(({ id }) => ({ id, link: null })));

  const book = ({ id }) =>
    guest.mutate("bookSlot", { taskId: task.id, slotId: id }, "booking { id }");
  const { booking } = await book(slots[0]);
  await book(slots[1]);
  expect((await guest.run(current)).currentTask.booking.slot.link).toBe(offer.link);
  await guest.mutate("cancelBooking", { bookingId: booking.id });

  const mine = await invitations(guest.email);
  expect(mine).toMatchObject([
    { uid: booking.id, sequence: 0, method: "REQUEST", start: "20960305T170000Z" },
    { uid: booking.id, sequence: 1, method: "REQUEST", start: "20960312T160000Z" },
    { uid: booking.id, sequence: 2, method: "CANCEL", start: "20960312T160000Z" },
  ]);
  expect(mine[1].text).toContain("lunes 12 de marzo de 2096, 09:00 h (America/Los Angeles)");
  expect(mine[0].lines.filter((line) => line.startsWith("ATTENDEE"))).toHaveLength(1);
  const theirs = await invitations(admin.email);
  for (const { id } of slots) {
    expect(theirs.filter(({ uid }) => uid === id).map(({ method }) => method)).toEqual([
      "REQUEST",
      "CANCEL",
    ]);
  }
});

test("a held meeting, a lesson and a check complete an enrollment", async () => {
  const admin = await api.createProvider(program);
  const guest = await api.join(admin, "GUEST");
  const open = async () => (await guest.run(current)).currentTask;
  const { slots } = await admin.mutate(
    "offerSlots",
    { startsAt: "2096-01-09T09:00", minutes: 30 },
    "slots { id }",
  );
  const { booking } = await guest.mutate(
    "bookSlot",
    { taskId: (await open()).id, slotId: slots[0].id },
    "booking { id }",
  );
  await admin.mutate("recordAttendance", { bookingId: booking.id, attended: true });

  const course = await open();
  expect(course.lessons).toEqual([{ ref: "one", title: "One", doneAt: null }]);
  await guest.mutate("completeLesson", { taskId: course.id, ref: "one" });

  const check = {
    taskId: (await open()).id,
    outcome: "PASSED",
    checkedOn: "2025-01-31",
    fileIds: [],
  };
  const selection = `checkRecord { files { id }
    task { enrollment { status } ... on CheckTask { expiresOn records { outcome } } } }`;
  expect((await admin.mutate("recordCheck", check, selection)).checkRecord).toEqual({
    files: [],
    task: {
      enrollment: { status: "COMPLETED" },
      expiresOn: "2026-01-31",
      records: [{ outcome: "PASSED" }],
    },
  });
});
