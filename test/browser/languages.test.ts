import { readPo, writePo } from "../../formats/languages/po.ts";
import { smallProgram } from "../support/api-program.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();

test("a third language goes from the export to a page, an error and a mail", async () => {
  const admin = await api.createProvider(smallProgram);
  const { currentPerson } = await admin.run("{ currentPerson { provider { slug } } }");
  const page = await open("/admin/languages", admin);
  await page.getByLabel("Language code").fill("he");
  const download = page.waitForEvent("download");
  await click(page, "Download the file to translate");
  const file = readPo(
    Buffer.concat(await (await (await download).createReadStream()).toArray()),
    "he.po",
  );

  // A made-up translation, which marks each text.
  for (const entry of file.entries) {
    entry.translation = entry.source === "Menu" ? "{7}" : `<b>א ${entry.source}`;
  }
  await page
    .getByLabel("PO file")
    .setInputFiles({ name: "he.po", mimeType: "text/plain", buffer: writePo(file) });
  await click(page, "Load the file");
  await seeText(page, `Texts translated: ${file.entries.length - 1} of ${file.entries.length}.`);
  await seeText(page, "Its placeholders differ");
  await checkPage(page, "admin-languages");

  await click(page, "עברית");
  await seeHeading(page, "<b>א Languages");
  await seeText(page, /<b>א Signed in as \w+/);
  await expect(
    admin.run(`mutation { removeLanguage(input: { code: "en" }) { clientMutationId } }`),
  ).rejects.toThrow("<b>א English is what");
  await admin.run("Invite", { email: "noa@example.org", name: "Noa", role: "GUEST" });
  await admin.run(
    `mutation { invite(input: { email: "tal@example.org", name: "Tal", role: GUEST, language: "he" }) { clientMutationId } }`,
  );
  expect((await api.mailTo("tal@example.org"))[0].subject).toMatch(/^<b>א /);
  expect((await api.mailTo("noa@example.org"))[0].subject).not.toContain("א");

  const stranger = await open(`/sign-up/${currentPerson.provider.slug}`);
  await click(stranger, "עברית");
  await stranger.getByLabel(/א .*name/i).fill("Dan");
  await stranger.getByLabel(/א Email/).fill("no address");
  await stranger.keyboard.press("Enter");
  await seeText(stranger, "<b>א The email address must look like");
  expect(await stranger.locator("html[lang=he][dir=rtl]").count()).toBe(1);
  await checkPage(stranger, "right-to-left");
  await click(stranger, "Español");
  await stranger.getByLabel("Correo electrónico").press("Enter");
  await seeText(stranger, "El correo electrónico debe tener la forma");
});
