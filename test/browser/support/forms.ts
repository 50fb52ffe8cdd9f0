import { click, seeHeading } from "./portal.ts";

export const responseOf = async (guest) =>
  (await guest.run("{ currentTask { ... on FormTask { response { id status answers } } } }"))
    .currentTask.response;

/** A new guest, at the first section of their form. */
export async function beginForm({ api, open }, inviter) {
  const guest = await api.join(inviter, "GUEST");
  const { id } = (await guest.run("{ currentTask { id } }")).currentTask;
  const page = await open(`/tasks/${id}`, guest);
  await click(page, "Start");
  await seeHeading(page, "About you");
  const group = (name) => page.getByRole("group", { name });
  return { guest, page, group, label: (text) => page.getByLabel(text) };
}
