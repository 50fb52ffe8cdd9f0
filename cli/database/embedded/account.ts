import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { UserError } from "../../../formats/errors.ts";

/** Who runs Postgres, in the form `spawn` takes. Empty when that is the present user. */
export interface Account {
  uid?: number;
  gid?: number;
}

function lookUp(name: string): Account | undefined {
  const [uid, gid] = ["-u", "-g"].map((flag) => spawnSync("id", [flag, name]));
  return uid.status === 0 ? { uid: Number(uid.stdout), gid: Number(gid.stdout) } : undefined;
}

/** Postgres refuses to run as root, so root hands it to the cluster's owner or a system account. */
export function serverAccount(cluster: string): Account {
  if (process.getuid?.() !== 0) return {};
  const existing = statSync(cluster, { throwIfNoEntry: false });
  if (existing && existing.uid !== 0) return { uid: existing.uid, gid: existing.gid };
  const account = lookUp("postgres") ?? lookUp("nobody");
  if (!account) throw new UserError(`Postgres cannot run as root: add a user named "postgres".`);
  return account;
}

/** Whether the account may run a program, or enter a folder, by this path. */
export function canReach(account: Account, path: string): boolean {
  if (account.uid === undefined) return true;
  return spawnSync("/bin/sh", ["-c", 'test -x "$0"', path], { ...account, cwd: "/" }).status === 0;
}

/**
 * The path of `folder` for a process of this account that is started inside it. Under a folder
 * that only root may enter, the process can still name its own working directory, so the data
 * stays where it was asked to be and nobody's permissions need loosening.
 */
export function pathFromInside(account: Account, folder: string): string {
  if (canReach(account, folder)) return folder;
  if (process.platform === "linux") return "/proc/self/cwd";
  throw new UserError(`Postgres cannot reach ${folder}. Use another --data-dir, or not root.`);
}
