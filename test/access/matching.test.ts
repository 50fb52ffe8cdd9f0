// What each side can read of the other at each stage, from every table, view and field there is.
import { as, column, sweep, useWorld } from "./catalog.ts";

const { after } = useWorld();

const answers = (who, phone) =>
  `'{"phone": "213555${phone}", "address": {"line1": "Street-${who}", "city": "Town"}, "smoke": ${who === "hugo"}}'`;
const pair = `
  select test.add_provider('east', 'eve', test.matching_program());
  select test.ready('gwen', 'guest', ${answers("gwen", "0101")}, 'eve', 'east');
  select test.ready('hugo', 'host', ${answers("hugo", "0102")}, 'eve', 'east')`;

const facts = (who, phone) => ({
  nickname: `Nick ${who}`,
  name: `\\m${who[0].toUpperCase()}${who.slice(1)}\\M`,
  email: `${who}@example.org`,
  phone: `213555${phone}`,
  address: `Street-${who}`,
  surname: `Surname-${who}`,
  reason: `Reason-${who}`,
});

/** Which facts about the other the reader can find. */
async function known(client, reader, about) {
  const fields = ["select app_public.matches_counterpart(m) from app_public.matches m"];
  const candidates = "select * from app_public.candidates()";
  if (!(await as(client, reader, () => column(client, candidates))).error) fields.push(candidates);
  const text = Object.values(await sweep(client, reader, fields)).join();
  return Object.keys(about).filter((fact) =>
    new RegExp(about[fact].replace(/\\[mM]/g, "\\b")).test(text),
  );
}

const reach = (status) => `select test.reach('gwen', 'hugo', '${status}', 'eve')`;
const call = (who, text) => `select test.become('${who}'); select app_public.${text}`;
const cancel = (who) => call(who, `cancel_match(test.match('gwen'), 'Reason-${who}')`);
const contact = ["nickname", "name", "email", "phone"];

test.each([
  ["before a choice", "", ["nickname"], []],
  ["proposed", call("eve", "propose_match(test.id('gwen'), test.id('hugo'))"), ["nickname"], []],
  ["chosen", reach("chosen"), ["nickname"], ["nickname"]],
  ["declined", `${reach("chosen")}; ${cancel("hugo")}`, [], []],
  ["accepted", reach("accepted"), ["nickname"], ["nickname"]],
  [
    "met, and only the guest has confirmed",
    `${reach("accepted")}; select test.complete('gwen', 'meet', 'eve'); ${call("gwen", "confirm_match(test.match('gwen'))")}`,
    ["nickname"],
    ["nickname"],
  ],
  ["confirmed", reach("confirmed"), [...contact, "address"], contact],
  // To the guest, the host is then a candidate like any other.
  ["backed out of by the guest", `${reach("agreed")}; ${cancel("gwen")}`, ["nickname"], []],
  ["backed out of by the host", `${reach("agreed")}; ${cancel("hugo")}`, [], []],
  ["staying", reach("staying"), [...contact, "address"], contact],
  // The agreement that they signed still names both.
  ["ended", reach("ended"), ["name"], ["name"]],
])("%s", (_stage, steps, guestKnows, hostKnows) =>
  after(`${pair}; ${steps}; select test.become_owner()`, async (client) => {
    expect(await known(client, "gwen", facts("hugo", "0102"))).toEqual(guestKnows);
    expect(await known(client, "hugo", facts("gwen", "0101"))).toEqual(hostKnows);
  }),
);
