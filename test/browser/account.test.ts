import { smallProgram } from "../support/api-program.ts";
import { checkPage, click, seeHeading, seeText, signIn, usePortal } from "./support/portal.ts";

const { api, open } = usePortal();
let admin;
beforeAll(async () => void (admin = await api.createProvider(smallProgram)));

test("a link to a task asks for a sign-in, and then leads to the task", async () => {
  const guest = await api.join(admin, "GUEST");
  const { currentTask } = await guest.run("{ currentTask { id } }");
  const page = await open(`/tasks/${currentTask.id}`);
  await signIn(page, guest.email, "not the password");
  await seeText(page, "The email address or password is not right");
  await checkPage(page, "sign-in");
  await signIn(page, guest.email);
  await seeHeading(page, "Apply");
  await checkPage(page, "task");
  await click(page, "Sign out");
  await seeHeading(page, "Sign in");
  expect(await page.context().cookies()).toEqual([]);
});
