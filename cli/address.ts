import { once } from "node:events";
import { createServer, isIPv6 } from "node:net";
import { readNote, writeNote } from "./data-folder.ts";
import { errorCode, errorMessage, UserError } from "../formats/errors.ts";
import type { Settings } from "./settings.ts";

const NOTE = "address.json";

/** Fails before the slow work of starting, if the gateway could not listen afterwards. */
export async function checkCanListen({ HOST, PORT }: Settings): Promise<void> {
  const probe = createServer((socket) => socket.destroy()).listen(PORT, HOST);
  try {
    await once(probe, "listening");
  } catch (error) {
    const message =
      errorCode(error) === "EADDRINUSE"
        ? `Port ${PORT} on ${HOST} is in use. Stop what is using it, or choose another with --port.`
        : `Cannot listen on ${HOST}, port ${PORT} (${errorMessage(error)}). Check --host and --port.`;
    throw new UserError(message, { cause: error });
  }
  await once(probe.close(), "close");
}

/** Lets other commands on the folder write links that lead to this gateway. */
export function rememberPublicUrl({ HOSTHOME_DATA_DIR }: Settings, url: string): void {
  writeNote(HOSTHOME_DATA_DIR, NOTE, { url });
}

/** Where links in mail lead, for a command that runs no gateway itself. */
export function findPublicUrl({ PUBLIC_URL, HOSTHOME_DATA_DIR, HOST, PORT }: Settings): string {
  return (
    PUBLIC_URL ??
    readNote<{ url: string }>(HOSTHOME_DATA_DIR, NOTE)?.url ??
    `http://${isIPv6(HOST) ? `[${HOST}]` : HOST}:${PORT}`
  );
}
