import { smallProgram } from "../support/api-program.ts";
import { checkPage, click, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();

test("an admin is warned of a second record, merges it, and its old link leads to the kept one", async () => {
  const admin = await api.createProvider(smallProgram);
  const [kept, other] = [await api.join(admin, "GUEST"), await api.join(admin, "GUEST")];
  await admin.mutate("updatePerson", {
    personId: kept.id,
    name: "Wren Quill",
    birthDate: "2005-04-17",
  });
  await other.mutate("updateProfile", { name: "Quill, Wrén", phone: "202 555 0143" });

  const page = await open(`/people/${kept.id}`, admin);
  await seeText(page, "This person may have another record");
  await checkPage(page, "person-duplicate");
  await click(page, "Compare and merge");
  await seeText(page, `Whoever signs in with ${kept.email}`);
  await page.getByLabel("How do you know").fill("She showed me both mailboxes");
  await click(page, "Merge the records");
  await seeText(page, "Tick the box");
  await checkPage(page, "merge-preview");
  await page.getByLabel("I have checked").check();
  await click(page, "Merge the records");
  await seeText(page, "The records are merged.");

  await page.goto(`/people/${other.id}`);
  await seeText(page, other.email);
  expect(new URL(page.url()).pathname).toBe(`/people/${kept.id}`);
  await checkPage(page, "person-merged");
  await click(page, "Merge with another record");
  await page.getByLabel("Find the other record").fill("Quill");
  await seeText(page, "Nobody else was found.");
});
