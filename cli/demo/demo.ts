import type pg from "pg";
import { readNote, writeNote } from "../data-folder.ts";
import { inTransaction } from "../database/connect.ts";
import type { Settings } from "../settings.ts";
import { seedDemo, type Demo, type SignIn } from "./seed.ts";

/** The database keeps only hashes, so later starts read the passwords from here. */
const NOTE = "demo.json";

/** Seeds an empty database. Returns the sign-ins, or null if it holds only other providers. */
export async function ensureDemo(
  client: pg.ClientBase,
  settings: Settings,
  options?: { withHistory: boolean },
): Promise<SignIn[] | null> {
  const dataDir = settings.HOSTHOME_DATA_DIR;
  return inTransaction(client, async () => {
    await client.query("select pg_advisory_xact_lock(hashtext('hosthome.demo'))");
    const { rows: providers } = await client.query("select id from app_public.providers");
    if (providers.length > 0) {
      const demo = readNote<Demo>(dataDir, NOTE);
      return demo && providers.some(({ id }) => id === demo.providerId) ? demo.signIns : null;
    }
    const demo = await seedDemo(client, options);
    if (settings.SMTP_URL) {
      // Dozens of bounces from made-up addresses would harm a real mail server's standing.
      await client.query("delete from app_public.deliveries where provider_id = $1", [
        demo.providerId,
      ]);
    }
    // Before the commit, so that there is never a demo whose passwords are lost.
    writeNote(dataDir, NOTE, demo);
    return demo.signIns;
  });
}

export function describeDemo(signIns: SignIn[] | null): string {
  if (!signIns) {
    return "No demo people were added: this database already has providers. Try another --data-dir.";
  }
  const width = Math.max(...signIns.map(({ email }) => email.length));
  const rows = signIns.map(
    ({ role, email, password, stage }) =>
      `  ${role.padEnd(11)}  ${email.padEnd(width)}  ${password}  ${stage}`,
  );
  return [
    "Demo sign-ins (made-up people, with the password and stage they began with):",
    ...rows,
    "Everyone else in the demo is made up too, as a year of history for the reports.",
  ].join("\n");
}
