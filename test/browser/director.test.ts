// A new director changes the default programme with nothing but the pages, and a guest meets every change.
import type { ClientBase } from "pg";
import type { Page } from "playwright-core";
import { actingAs } from "../../cli/demo/actor.ts";
import { reach } from "../../cli/demo/steps.ts";
import { inTransaction, withClient } from "../../cli/database/connect.ts";
import { loadExampleAnswers } from "../../cli/program.ts";
import { PASSWORD, until } from "../support/api.ts";
import { currentTask, submit } from "../support/stories.ts";
import * as hour from "./support/first-hour.ts";
import { checkPage, click, seeHeading, seeText, usePortal } from "./support/portal.ts";
import { act, inDays } from "./support/staff.ts";

const portal = usePortal();
const { api, open, linkMailedTo } = portal;
const GUEST = "luz.herrera@example.org";
const BUS_PASS = "¿Necesitas un pase de autobús?";
let director, guest, page: Page;

async function signedIn(email: string) {
  const { signIn } = await api.anonymous.run("SignIn", { email, password: PASSWORD });
  return api.withToken(signIn.session.token);
}

const answersOf = async (person) =>
  (await person.run("{ currentTask { ... on FormTask { response { answers } } } }")).currentTask
    .response?.answers;

const choicesOf = (page: Page, question: string) =>
  page.getByRole("group", { name: question }).locator("label").allInnerTexts();

/** Someone signed in, as the demo's steps take them. */
const actorOf = (client: ClientBase, { id, email, token }, name = "") =>
  actingAs(client, { id, email, name }, token);

/** A host picks an area on the page. The demo's steps then take them through every check. */
async function addHost(coordinator, name: string, area: string, answers: object) {
  const host = await api.join(coordinator, "HOST", name);
  await coordinator.run("CompleteTask", { taskId: (await currentTask(host)).id });
  const phone = await open(`/tasks/${(await currentTask(host)).id}`, host);
  await click(phone, "Start");
  await click(phone, "All sections");
  await click(phone, "Your home");
  await phone.getByLabel(area).check();
  expect(await choicesOf(phone, "Which area")).toEqual(["Old Town", "The Harbor", "Hillside"]);
  const picked = await until("it is saved", async () => (await answersOf(host))?.area);
  await phone.close();
  await withClient(api.database.ownerUrl, (owner) =>
    inTransaction(owner, () =>
      reach("match")({
        person: actorOf(owner, host, name),
        coordinator: actorOf(owner, coordinator),
        admin: actorOf(owner, director),
        answers: { ...answers, area: picked },
        others: new Map(),
        owner,
      }),
    ),
  );
}

test("a director brands the service, changes four parts of the programme and publishes", async () => {
  page = await hour.arrive(portal);
  await hour.brand(page);
  await hour.replaceAreas(page);
  await hour.addQuestion(page);
  await hour.addStep(page);
  await hour.changeRule(page);
  await hour.review(page);
  await act(page, "Publish");
  await seeText(page, "The changes are published.");
  director = await signedIn(hour.DIRECTOR);
});

test("the director reads the guides in the portal, with their pictures and in either language", async () => {
  const drawn = () =>
    page
      .locator(".guide img")
      .evaluateAll((all: HTMLImageElement[]) => Promise.all(all.map((one) => one.decode())));
  await click(page, "A director's first hour");
  await seeHeading(page, "6. Publish");
  expect(await drawn()).toHaveLength(6);
  await checkPage(page, "guide");
  await page.getByRole("main").getByRole("link", { name: "A coordinator's day" }).click();
  await click(page, "Español");
  await seeHeading(page, "Un día de quien coordina");
  expect(await drawn()).toHaveLength(6);
  await page.close();
});

test("a guest sees the logo and colour, the new areas and the question, in Spanish", async () => {
  await director.mutate("invite", {
    email: GUEST,
    name: "Luz Herrera",
    role: "GUEST",
    language: "es",
  });
  page = await open(await linkMailedTo(GUEST));
  await page.locator("input[autocomplete=new-password]").fill(PASSWORD);
  await page.keyboard.press("Enter");
  await seeText(page, "Llamada de bienvenida");
  const header = page.locator("header .app-header");
  expect(await header.evaluate((bar) => getComputedStyle(bar).backgroundColor)).toBe(
    "rgb(91, 42, 110)",
  );
  await header.locator("img").evaluate((logo: HTMLImageElement) => logo.decode());

  await click(page, "Abrir solicitud");
  await click(page, "Empezar");
  await click(page, "Todas las secciones");
  await click(page, "Estudios");
  await page.getByLabel("No, pero me gustaría").check();
  await seeText(page, "¿Qué estudias");
  expect(await page.getByText(BUS_PASS).count()).toBe(0);
  await page.getByLabel("Sí", { exact: true }).check();
  await page.getByRole("group", { name: BUS_PASS }).getByLabel("Sí").check();

  await click(page, "Todas las secciones");
  await click(page, "Lo que esperas");
  await page.getByLabel("El puerto").check();
  expect(await choicesOf(page, "zonas")).toEqual(["Casco antiguo", "El puerto", "La ladera"]);

  guest = await signedIn(GUEST);
  await until("it is saved", async () => (await answersOf(guest)).areas);
  await click(page, "Inicio");
  const { id } = await submit(guest, {
    ...loadExampleAnswers("guest-application"),
    ...(await answersOf(guest)),
    birth_date: inDays(-21 * 365),
    contact_method: "email",
    languages: ["spanish"],
    signature: { agreed: true, name: "Luz Herrera" },
  });
  await director.run("ReviewFormResponse", { responseId: id, decision: "APPROVE" });
});

test("the guest is reminded of the new step after one day, and books it", async () => {
  await director.mutate("offerSlots", { startsAt: `${inDays(5)}T10:00`, minutes: 30 });
  const before = (await api.mailTo(GUEST)).length;
  // The default programme's own reminder comes after three days.
  await api.database.owner.query("select app_private.fire_timers(now() + interval '25 hours')");
  const reminders = (await api.mailTo(GUEST)).slice(before);
  expect(reminders.map(({ subject }) => subject)).toEqual([
    "Tienes un paso pendiente: Llamada de bienvenida",
  ]);

  await page.goto(await linkMailedTo(GUEST));
  await seeHeading(page, "Llamada de bienvenida");
  await page.getByRole("radio").check();
  await click(page, /^Reservar/);
  await seeHeading(page, /^Tu (reserva|cita)/);
});

test("hosts pick the new areas, and the guest's area now counts for more than their language", async () => {
  const coordinator = await api.join(director, "COORDINATOR");
  await addHost(coordinator, "Sol Ibarra", "Hillside", {
    languages: ["spanish"],
    phone: "+13035550101",
  });
  await addHost(coordinator, "Tam Nguyen", "The Harbor", {
    languages: ["english"],
    phone: "+13035550102",
  });
  for (let task; (task = await currentTask(guest)).__typename !== "MatchTask";)
    await director.run("CompleteTask", { taskId: task.id });

  await page.goto("/");
  await click(page, "Ver hogares");
  await seeText(page, "Zona: El puerto");
  expect(await page.locator("article h2").allInnerTexts()).toEqual(["Tam", "Sol"]);
});
