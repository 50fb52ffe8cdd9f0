import fs from "node:fs";
import { generateX25519Identity, identityToRecipient } from "age-encryption";
import { refuseExisting } from "../database/embedded/backup.ts";

/** It reads no settings, so it works while they are half written. Every version of `age` reads such a key. */
export async function makeBackupKey({ to }: { to: string }): Promise<void> {
  refuseExisting(to);
  const identity = await generateX25519Identity();
  const recipient = await identityToRecipient(identity);
  const text = `# Opens Hosthome's backups: hosthome restore --from BACKUP --key THIS_FILE
# public key: ${recipient}
${identity}
`;
  fs.writeFileSync(to, text, { flag: "wx", mode: 0o600, flush: true });
  console.log(`Wrote the private key to ${to}. Without it no backup can be opened.
Keep it in two safe places away from the server, and delete it there. Add this to the settings:

BACKUP_RECIPIENTS=${recipient}`);
}
