import { loadProgram } from "../../cli/program.ts";
import { smallForm, smallProgram } from "../support/api-program.ts";
import { checkPage, click, seeText, usePortal } from "./support/portal.ts";
import { act } from "./support/staff.ts";

const { api, open } = usePortal();

test("a director goes back to a version and takes a step of the default, past an unfinished form", async () => {
  const admin = await api.createProvider(smallProgram);
  await api.join(admin, "GUEST", "Gia Madeup");
  const stricter = structuredClone(smallForm);
  Object.assign(stricter.sections[0].fields[1], { title: "Your hopes", restricted: true });
  await admin.run(
    "mutation ($d: JSON!) { publishForm(input: {definition: $d}) { clientMutationId } }",
    { d: stricter },
  );

  const sections = [{ ref: "s", fields: [{ ref: "pet", type: "choice", title: "Which pet?" }] }];
  await admin.run(
    "mutation ($input: SaveDraftInput!) { saveDraft(input: $input) { clientMutationId } }",
    {
      input: { kind: "FORM", key: "pets", definition: { code: "pets", title: "Pets", sections } },
    },
  );

  const page = await open("/admin/programme", admin);
  await act(page, "New form", { "Name of the form": "Exit survey" });
  await page.waitForURL(/edit\/form\/exit-survey/);
  await page.goto("/admin/programme");
  await seeText(page, "Not published yet");
  await checkPage(page, "publishing-programme");
  await click(page, "Basics");
  await click(page, "Versions");
  await click(page, "Version 1");
  await act(page, "Go back to this version");
  await seeText(page, "More people will be able to see these answers.");

  await page.goto("/admin/default");
  await page.getByLabel("Step: Your parent or guardian").check();
  await checkPage(page, "publishing-default");
  await click(page, "Add to my drafts");
  await seeText(page, "Which pet?: Add at least one choice.");
  await seeText(page, "“Exit survey” has no questions.");
  await checkPage(page, "publishing-review");
  await page.getByLabel("Exit survey").uncheck();
  await page.getByLabel("Pets").uncheck();
  await act(page, "Publish");
  await click(page, "Move people here");
  await page.getByRole("row", { name: /Gia Madeup/ }).waitFor();
  const { programParts } = await admin.run("{ programParts { key version hasDraft } }");
  expect(programParts).toEqual(
    expect.arrayContaining([
      { key: "basics", version: 3, hasDraft: false },
      { key: "guardian", version: 1, hasDraft: false },
      { key: "exit-survey", version: null, hasDraft: true },
    ]),
  );
});

test("a director with no match rules takes the default's, and is told what discarding them drops", async () => {
  const application = loadProgram().forms.find(({ code }) => code === "guest-application");
  for (const { fields } of application.sections) for (const field of fields) delete field.bind;
  const admin = await api.createProvider({
    forms: [...smallProgram.forms, application],
    workflows: smallProgram.workflows,
  });
  const page = await open("/admin/edit/agreement", admin);
  await seeText(page, "Your program has no match rules yet");
  await checkPage(page, "publishing-no-rules");
  await click(page, "Start from the default program");
  await page.getByLabel(/^Copy the answer to “.*birth.*” into the person's record/i).check();
  await page.getByLabel("Match rules", { exact: true }).check();
  await checkPage(page, "publishing-settings");
  await click(page, "Add to my drafts");
  await page.waitForURL(/admin\/drafts/);
  await page.goto("/admin/edit/agreement");
  await click(page, "Discard changes");
  await seeText(page, "the check-ins and the follow-ups are one draft");
});
