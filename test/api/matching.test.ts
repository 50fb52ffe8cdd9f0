import { nameOf } from "../support/stories.ts";
import { extractText } from "unpdf";
import { until, useApi } from "../support/api.ts";
import * as story from "../support/stories.ts";

const { currentTask, readMatch } = story;
const api = useApi();
let coordinator;

const subjects = async (person) => (await api.mailTo(person.email)).map(({ subject }) => subject);

const onboard = (role, name, changes = {}) => story.onboard(api, coordinator, role, name, changes);

async function chooseBest(guest, expected) {
  const { candidates } = await guest.run(
    "{ candidates { nodes { homeId answers form { code } } } }",
  );
  expect(candidates.nodes.map(({ answers }) => answers.preferred_name)).toEqual(expected);
  // Without the ids, which are random and may hold any digits.
  const shown = JSON.stringify(candidates, (key, value) => (key === "homeId" ? undefined : value));
  expect(shown).not.toMatch(/Surname|example\.org|555|Example Street/);
  const { homeId } = candidates.nodes[0];
  return (await guest.mutate("chooseHost", { homeId }, "match { id }")).match.id;
}

test("a guest goes from invitation to an ended stay, and is declined once on the way", async () => {
  coordinator = await api.join(await api.createProvider(), "COORDINATOR", "Cora Example");
  const first = await onboard("HOST", "Fay Surname");
  const host = await onboard("HOST", "Hélène Surname", { area: "south" });
  await onboard("HOST", "Smoky Surname", { smoking: "inside" });
  const guest = await onboard("GUEST", "Gus Surname");

  const declined = await chooseBest(guest, ["Fay", "Hélène"]);
  expect(await subjects(first)).toContain("A guest would like to meet you");
  await first.mutate("cancelMatch", { matchId: declined, reason: "We are away" });
  expect(await readMatch(guest, declined, "status counterpart { answers }")).toEqual({
    status: "CANCELLED",
    counterpart: null,
  });

  const matchId = await chooseBest(guest, ["Hélène"]);
  expect(
    await readMatch(host, matchId, "guest { id } counterpart { answers email }"),
  ).toMatchObject({
    guest: null,
    counterpart: { answers: { preferred_name: "Gus" }, email: null },
  });
  await host.mutate("acceptMatch", { matchId });

  const startsAt = `${new Date().getFullYear() + 1}-06-01T10:00`;
  const offer = { startsAt, minutes: 60, taskRef: "meet" };
  const { slots } = await coordinator.mutate("offerSlots", offer, "slots { id }");
  const taskId = (await currentTask(guest)).id;
  const { booking } = await guest.mutate(
    "bookSlot",
    { taskId, slotId: slots[0].id },
    "booking { id }",
  );
  expect((await api.mailTo(host.email)).some(({ calendar }) => calendar)).toBe(true);
  await coordinator.mutate("recordAttendance", { bookingId: booking.id, attended: true });
  expect((await currentTask(host)).__typename).toBe("AgreementTask");

  for (const side of [guest, host]) await side.mutate("confirmMatch", { matchId });
  expect(
    (await readMatch(guest, matchId, "counterpart { email address }")).counterpart,
  ).toMatchObject({
    email: host.email,
    address: { line1: "120 Example Street" },
  });
  const terms = {
    matchId,
    startsOn: "2020-01-01",
    plannedEndOn: "2099-01-01",
    additions: "Miso the cat stays.",
  };
  const { agreement } = await coordinator.mutate("editAgreement", terms, "agreement { revision }");
  const signers = [guest, host, coordinator];
  for (const signer of signers) {
    await signer.mutate("signAgreement", {
      matchId,
      name: await nameOf(signer),
      ...agreement,
    });
  }

  for (const signer of signers) {
    const file = await until("the PDF is made", async () => {
      const match = await readMatch(
        signer,
        matchId,
        "agreement { signatures { signerId file { id } } }",
      );
      return match.agreement.signatures.find(({ signerId }) => signerId === signer.id).file;
    });
    const headers = { authorization: `Bearer ${signer.token}` };
    const pdf = await (await fetch(`${api.url}/files/${file.id}`, { headers })).arrayBuffer();
    const { text } = await extractText(new Uint8Array(pdf), { mergePages: true });
    for (const part of [
      "Hélène Surname",
      "Miso the cat stays.",
      ...["Gus Surname", "Hélène Surname", "Cora Example"].map((name) => `${name}\nSigned on`),
    ]) {
      expect(text).toContain(part);
    }
    expect(await subjects(signer)).toContain("Your copy of the agreement");
  }

  await coordinator.mutate("startStay", { matchId });
  await api.database.owner.query(
    "select app_private.start_due_check_ins(now() + interval '15 days')",
  );
  const checkIn = await currentTask(guest);
  expect(checkIn.form.code).toBe("guest-check-in");
  const answers = { going: 4, feels_safe: true, wants_call: false };
  await guest.run("SaveFormResponse", { taskId: checkIn.id, answers });
  await guest.run("SubmitFormResponse", { taskId: checkIn.id });
  await host.mutate("raiseConcern", { matchId, text: "The heating has broken." });
  expect(await subjects(coordinator)).toEqual(
    expect.arrayContaining(["A check-in has come in", "Urgent: a concern was raised"]),
  );

  await coordinator.mutate("endStay", {
    matchId,
    reason: "FOUND_HOUSING",
    destination: "OWN_HOUSING",
  });
  const exit = "status stay { exit { destination } }";
  expect((await readMatch(coordinator, matchId, exit)).stay.exit).toEqual({
    destination: "OWN_HOUSING",
  });
  expect(await readMatch(host, matchId, exit)).toEqual({ status: "ENDED", stay: { exit: null } });
  expect(
    (await host.run("{ currentPerson { home { isOffered } } }")).currentPerson.home.isOffered,
  ).toBe(true);
});
