import type { Actor } from "./actor.ts";
import { draw } from "./photos.ts";

/** A house with a lit door. */
export const drawLogo = (): Buffer =>
  draw([
    [0, 0, 12, 12, "ffffff"],
    [5, 1, 2, 1, "c4623f"],
    [4, 2, 4, 1, "c4623f"],
    [3, 3, 6, 1, "c4623f"],
    [2, 4, 8, 1, "c4623f"],
    [1, 5, 10, 1, "c4623f"],
    [2, 6, 8, 5, "1f4f6b"],
    [5, 8, 2, 3, "ffe08a"],
  ]);

export async function seedLook(admin: Actor): Promise<void> {
  const file_id: string = (await admin.call("begin_upload", { name: "logo.png" })).begin_upload;
  await admin.call("append_upload", { file_id, bytes: drawLogo() });
  await admin.call("finish_upload", { file_id });
  await admin.call("set_logo", { file_id });
  await admin.call("set_look", { colour: "#1f4f6b" });
  await admin.call("update_checklist", { is_put_away: true });
}
