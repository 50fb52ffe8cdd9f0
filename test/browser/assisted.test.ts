import { loadExampleAnswers } from "../../cli/program.ts";
import { checkPage, click, seeHeading, seeText, signIn, usePortal } from "./support/portal.ts";
import { call, program, ready, taskOf } from "./support/short-program.ts";
import { act, inDays } from "./support/staff.ts";

const { api, open } = usePortal();

const signed = structuredClone(program);
signed.forms.push({
  code: "application",
  title: { en: "Application", es: "Solicitud" },
  sections: [
    {
      ref: "main",
      title: "About you",
      fields: [
        { ref: "nickname", type: "short_text", title: "Nickname", shareable: true },
        { ref: "pets", type: "yes_no", title: { en: "Any pets?", es: "¿Tienes mascotas?" } },
        {
          ref: "kind",
          type: "choice",
          title: "Which kind?",
          choices: ["Dog", "Cat"].map((label) => ({ value: label.toLowerCase(), label })),
          visibleIf: { field: "pets", op: "eq", value: true },
        },
        { ref: "sign", type: "signature", title: "Your signature", required: true },
      ],
    },
  ],
});
signed.matching.guestForm = "application";
signed.workflows[0] = structuredClone(signed.workflows[0]);
Object.assign(signed.workflows[0].groups[0].tasks[0], {
  form: "application",
  review: [{ title: "Screening" }],
});

test("a guest with no device goes from the desk to an approved application, and on to a stay", async () => {
  const admin = await api.createProvider(signed);
  const coordinator = await api.join(admin, "COORDINATOR", "Cora Madeup");
  const host = await ready(api, admin, "HOST", "Hana");
  const page = await open("/add-person", coordinator);
  await page.getByLabel("Name", { exact: true }).fill("Dee Madeup");
  await click(page, "Add this person");
  await seeHeading(page, /Dee/);
  const home = new URL(page.url()).pathname;
  await click(page, "Today");
  await seeText(page, /Has no sign-in, so do this with them/);

  await page.goto(`${home}?tab=tasks`);
  await click(page, /^Print blank/);
  await seeText(page, "Only if question 2 is “Yes”.");
  await page.getByLabel("Language of the paper").selectOption("es");
  await seeText(page, "2. ¿Tienes mascotas?");
  await checkPage(page, "assisted-blank-form");
  await page.goBack();

  await click(page, /^Fill in together/);
  await click(page, "Start");
  await click(page, /About you/);
  await page.getByLabel("Nickname").fill("Dee");
  await checkPage(page, "assisted-section");
  await click(page, /continue/i);
  await seeHeading(page, /Check/);
  await click(page, "Continue");
  await seeHeading(page, "Sign and submit");
  const otherTab = await page.context().newPage();
  await otherTab.goto(home);
  await seeHeading(otherTab, /Dee/);
  await click(page, "Hand over to sign");
  await page.getByRole("dialog").locator("[type=submit]").click();
  await seeText(page, /This page is for Dee Madeup/);
  await seeHeading(otherTab, "Sign in");
  await otherTab.close();
  await checkPage(page, "assisted-signing");
  await page.getByLabel("Your signature").fill("Dee Madeup");
  await click(page, "I agree, and sign");
  await seeHeading(page, /It is signed/);
  await page.goBack();
  await seeHeading(page, "Sign in");
  expect(await page.locator("body").textContent()).not.toContain("Dee");

  const reviewer = await open("/reviews", admin);
  await click(reviewer, /Dee/);
  await seeText(reviewer, "Typed by Cora Madeup.");
  await seeText(reviewer, "Signed in person, on the device of Cora Madeup.");
  const reviewId = reviewer.url().split("/").pop();
  await call(admin, "decideReview", { reviewId, decision: "APPROVE" });

  await page.goto(`${home}?tab=matching`);
  await signIn(page, coordinator.email);
  await act(page, /^Record their choice/);
  const { matchId } = await taskOf(host);
  await call(host, "acceptMatch", { matchId });
  await call(admin, "completeTask", { taskId: (await taskOf(host)).id });
  await call(host, "confirmMatch", { matchId });
  await page.goto(`/matches/${matchId}`);
  await act(page, /^Record that they want to go on/);
  await call(host, "editAgreement", { matchId, startsOn: inDays(-1), plannedEndOn: inDays(30) });
  await call(host, "signAgreement", { matchId, name: "Hana Madeup", revision: 2 });
  await page.goto(`/print/agreement/${matchId}`);
  await seeText(page, "Be kind.");
  await checkPage(page, "assisted-printed-agreement");

  await page.goto(`/matches/${matchId}`);
  await click(page, /^Attach signed paper/);
  await page.getByLabel("Scan or photo").setInputFiles({
    name: "signed.pdf",
    mimeType: "application/pdf",
    buffer: Buffer.from("%PDF-1.7 made up"),
  });
  await seeText(page, "Attached: signed.pdf");
  await act(page, "", { Agree: "Dee Madeup" });
  await seeText(page, /Signed on paper, which Cora Madeup attached/);
  await checkPage(page, "assisted-match");
  await act(page, "Sign the agreement", { "Your full name": "Cora Madeup" });
  await act(page, "Start the stay");
  await seeText(page, "Staying");
});

test("the default application needs no phone or mailbox, and prints blank", async () => {
  const admin = await api.createProvider();
  const { addPerson } = await admin.run(
    `mutation { addPerson(input: { name: "Eli Madeup", role: GUEST }) { person { id } } }`,
  );
  const { tasks } = await admin.run(
    `{ tasks(filter: { waitingOn: { equalTo: PARTICIPANT } }) { nodes { id } } }`,
  );
  const none = {
    email: null,
    phone: null,
    contact_method: null,
    safe_channels: null,
    signature: null,
  };
  const { saveFormResponse } = await admin.run(
    `mutation ($input: SaveFormResponseInput!) { saveFormResponse(input: $input) { response { problems { path } } } }`,
    {
      input: {
        taskId: tasks.nodes[0].id,
        answers: { ...loadExampleAnswers("guest-application"), ...none },
      },
    },
  );
  expect(saveFormResponse.response.problems).toEqual([]);

  const page = await open(`/people/${addPerson.person.id}?tab=tasks`, admin);
  await click(page, /^Print blank/);
  await seeText(page, /^Only if question \d+ is any of “/);
  await checkPage(page, "assisted-blank-default");
});
