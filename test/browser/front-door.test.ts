// Two guests come in with no invitation: one by the public page, and one by a referral, with only a phone.
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { parse } from "yaml";
import { PASSWORD } from "../support/api.ts";
import { checkPage, click, seeHeading, seeText, signIn, usePortal } from "./support/portal.ts";
import { act } from "./support/staff.ts";

const { api, open, linkMailedTo } = usePortal();
const defaultForm = (code) => parse(readFileSync(`programs/default/forms/${code}.yaml`, "utf8"));
const fields = [
  {
    ref: "preferred_name",
    type: "short_text",
    title: "Call me",
    required: true,
    identifying: true,
  },
];
const tasks = [
  { ref: "apply", kind: "form", form: "apply", title: "Apply", review: [{ title: "Read" }] },
];
const program = {
  forms: [
    { code: "apply", title: "Application", sections: [{ ref: "you", title: "You", fields }] },
    defaultForm("guest-screening"),
    defaultForm("referral"),
  ],
  workflows: [{ role: "guest", groups: [{ ref: "start", title: "Start", tasks }] }],
};
const HOME = "/welcome/homes-1";
let staff: Page;

async function submitAndApprove(guest: Page) {
  await click(guest, "Save and continue");
  await click(guest, "Submit");
  await seeText(guest, "You submitted this");
  await staff.goto("/reviews");
  await staff.locator("tbody a[href^='/reviews/']").click();
  await staff.getByLabel("Approve").check();
  await click(staff, "Send decision");
  await seeText(staff, "Your decision is recorded.");
  await guest.goto("/notifications");
  await seeText(guest, "All your steps are complete");
}

test("an admin opens the public page and writes its texts", async () => {
  staff = await open("/admin/settings", await api.createProvider(program));
  await staff.getByLabel("Phone for guests and hosts").fill("213 555 0100");
  await staff.getByLabel("Crisis line").fill("988");
  await staff.getByLabel("Let anyone sign up as a guest").check();
  await staff.getByLabel("Let anyone sign up as a host").uncheck();
  await click(staff, "Save");
  await seeText(staff, "The settings are saved.");
  await seeText(staff, `${api.url}${HOME}`);

  await click(staff, "Change the ages");
  await staff.getByLabel("Youngest").selectOption("16");
  await staff.getByLabel("Oldest").selectOption("24");
  await staff.getByRole("dialog").getByRole("button", { name: "Change the ages" }).click();
  await seeText(staff, "The ages are saved.");
  await checkPage(staff, "admin-ages");

  await click(staff, "Edit the public page and referrals");
  await staff.getByLabel("Screening form").selectOption("guest-screening");
  await staff.getByLabel("Referral form").selectOption("referral");
  await staff.getByLabel("Let anyone refer someone").check();
  await staff.getByLabel("Introduction").fill("A made-up programme.");
  await staff.getByLabel("Where else to turn").fill("The made-up shelter.");
  await click(staff, "Add a question");
  await staff.getByLabel("Question 1").fill("Is it free?");
  await staff.getByLabel("Answer 1").fill("Yes.");
  await staff.getByLabel("Language that you are editing").selectOption("es");
  await staff.getByLabel("Introduction").fill("Un programa ficticio.");
  await click(staff, "Save");
  await seeText(staff, "The public page is saved.");
  await checkPage(staff, "admin-public-page");
});

test("a guest applies from the public page and is approved", async () => {
  const page = await open(HOME);
  await seeText(page, "Is it free?");
  await seeText(page, "We work with people aged 16 to 24.");
  await seeText(page, "The made-up shelter.");
  await page.locator(".app-help").getByRole("link", { name: "988" }).waitFor();
  expect(await page.getByRole("link", { name: "I want to host" }).count()).toBe(0);
  await checkPage(page, "public-page");
  await click(page, "Español");
  await seeText(page, "Un programa ficticio.");
  await click(page, "English");

  async function screen(age: string) {
    await click(page, "I need a place");
    await page.getByLabel("No", { exact: true }).check();
    await seeText(page, "Please get help for tonight first.");
    await seeText(page, "The made-up shelter.");
    await page.getByLabel("How old are you?").fill(age);
    if (age === "16") await checkPage(page, "screening");
    await click(page, "Continue");
  }
  await screen("12");
  await seeHeading(page, "We are not the right programme for you");
  await seeText(page, "The made-up shelter.");
  await page.locator("main").getByRole("link", { name: "988" }).waitFor();
  await checkPage(page, "screened-out");
  await click(page, "Back");
  await screen("16");
  await page.getByRole("link", { name: "Ask us to contact you" }).waitFor();
  await page.locator("main").getByRole("link", { name: "988" }).waitFor();
  await checkPage(page, "guest-sign-up");
  await page.getByLabel("Full name").fill("Wren Madeup");
  await page.getByLabel("Email address").fill("wren@example.org");
  await click(page, "Sign up");
  await seeHeading(page, "Check your email");

  await page.goto(await linkMailedTo("wren@example.org"));
  await page.locator("input[autocomplete=new-password]").fill(PASSWORD);
  await click(page, "Create account");
  await page.locator(".app-card").getByRole("link").first().click();
  await click(page, "Start");
  await page.getByLabel("Call me").fill("Wren");
  await submitAndApprove(page);
});

test("a referred guest with only a phone signs in with it and is approved", async () => {
  // This test types faster than anyone can. test/sql/front-door/ covers the wait.
  await api.database.owner.query(
    `create or replace function app_private.least_ticket_age() returns interval
     language sql stable as $$ select interval '0' $$`,
  );
  const worker = await open(HOME);
  await click(worker, "Refer someone");
  await worker.getByLabel("For someone else").check();
  await worker.getByLabel("Name of the person").fill("Remy Madeup");
  await worker.getByLabel("Name to use").fill("Rem");
  await worker.getByLabel("Right away").check();
  await checkPage(worker, "referral-form");
  await click(worker, "Continue");
  await worker.getByLabel("Phone number of").fill("213 555 0142");
  await worker.getByLabel("What is a safe way").fill("After school.");
  await click(worker, "Continue");
  await worker.getByLabel("Your name").fill("Odile Madeup");
  await worker.getByLabel("Your phone number").fill("odile@example.org");
  await worker.getByLabel("Yes", { exact: true }).check();
  await click(worker, "Continue");
  await click(worker, "Submit");
  await seeHeading(worker, "It has arrived");
  await seeText(worker, "The made-up shelter.");
  const counted = await api.database.owner.query(
    `select from app_private.attempts a, app_public.providers o
     where a.key = app_private.hash_secret(concat_ws(' ', 'referrals', o.id, 'network', '127.0.0.1'))`,
  );
  expect(counted.rowCount).toBe(1);

  await staff.goto("/");
  await seeText(staff, "Needs a place right away");
  await seeText(staff, "An urgent referral is waiting");
  await checkPage(staff, "today-referral");
  await click(staff, "Remy Madeup");
  await seeText(staff, "After school.");
  await checkPage(staff, "referral");
  await act(staff, "Accept");
  await seeText(staff, "The guest is added.");
  await staff.getByRole("link", { name: /^Referral of/ }).click();
  await seeText(staff, "After school.");
  await staff.goBack();
  await click(staff, "Make a sign-in link");
  await staff.getByRole("dialog").getByRole("button", { name: "Make a sign-in link" }).click();
  const page = await open((await staff.locator("code").textContent())!);
  await page.getByLabel("Choose a username").fill("rem");
  await page.getByLabel("Choose a password").fill(PASSWORD);
  await click(page, "Save and sign in");
  await page.locator(".app-navigation").waitFor();

  // This worker has no service for texts, so the code is read where it waits.
  await api.database.owner.query("select app_private.set_can_text(true)");
  await page.goto("/account");
  await click(page, "Text me a code");
  await page.getByLabel("Code").waitFor();
  const { rows } = await api.database.owner.query(
    "select right(body, 6) as code from app_private.outbox where subject = 'Your code'",
  );
  await page.getByLabel("Code").fill(rows[0].code);
  await click(page, "Confirm number");
  await seeText(page, "is confirmed as yours");
  await click(page, "Sign out");
  await seeHeading(page, "Sign in");

  await signIn(page, "(213) 555-0142");
  await page.locator(".app-card").getByRole("link").first().click();
  await click(page, "You");
  expect(await page.getByLabel("Call me").inputValue()).toBe("Rem");
  await submitAndApprove(page);
});
