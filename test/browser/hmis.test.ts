import { readFileSync } from "node:fs";
import { applySql } from "../../cli/database/apply-sql.ts";
import { withClient } from "../../cli/database/connect.ts";
import { hmisSettings } from "../../cli/demo/hmis.ts";
import { readBundled } from "../../cli/extensions/folder.ts";
import { faultsOf, tablesOf, unzip } from "../extensions/hmis/check.ts";
import { smallProgram } from "../support/api-program.ts";
import { fillSection } from "./support/fill-form.ts";
import { checkPage, click, seeText, usePortal } from "./support/portal.ts";
import { act } from "./support/staff.ts";

const { api, open } = usePortal();

test("an admin describes the project, asks a guest for the entry form and downloads the file", async () => {
  const hmis: any = readBundled("hmis");
  await withClient(api.database.ownerUrl, (client) =>
    applySql(client, { extensions: [hmis], warn() {} }),
  );
  const admin = await api.createProvider(smallProgram);
  const guest = await api.join(admin, "GUEST", "Gia Madeup");
  const page = await open("/admin", admin);
  await click(page, "HMIS export");
  await seeText(page, /Fill in the settings first/);
  await click(page, "Change the settings");
  for (const section of hmis.settings.sections.filter(({ visibleIf }) => !visibleIf)) {
    await fillSection(page, section, { ...hmisSettings, entry_event: "accepted" });
    if (section.ref === "project") await checkPage(page, "hmis-settings");
    await click(page, /ontinue$/);
  }
  await click(page, "Save the settings");
  await seeText(page, "The settings are saved.");

  await act(page, "Publish the entry and exit forms");
  await act(page, "Ask for the entry form Gia Madeup");
  await seeText(page, /Counted with no name.*The entry form is waiting/);
  await page.getByLabel(/^Hash names/).check();
  await checkPage(page, "hmis-download");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    click(page, "Download the ZIP file"),
  ]);
  const files = await unzip(readFileSync(await download.path()));
  expect([faultsOf(files), tablesOf(files).Export[0].HashStatus]).toEqual([[], "4"]);

  const phone = await open("/", guest);
  await seeText(phone, "One more form");
  await checkPage(phone, "hmis-guest");
}, 300_000);
