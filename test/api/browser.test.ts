import { pino } from "pino";
import { connect } from "../../cli/database/connect.ts";
import { startGateway } from "../../gateway/server.ts";
import { operations } from "../support/api-client.ts";
import { smallForm, smallProgram, smallWorkflow } from "../support/api-program.ts";
import { PASSWORD, until, useApi } from "../support/api.ts";
import { tokenIn } from "../support/mail.ts";
import { subscribe } from "../support/socket.ts";

const FRIEND = "https://app.example.org";
const STRANGER = "https://other.example.org";
const ASK = { "x-hosthome-session": "cookie" };
const TASKS = "subscription { myTasksChanged { initial query { currentTask { status } } } }";
const QUEUE = "subscription { myQueueChanged { initial query { reviewQueue { totalCount } } } }";

let admin, second;
afterAll(() => second?.stop());
const api = useApi({ gateway: { corsOrigins: [FRIEND] } });
beforeAll(async () => {
  admin = await api.createProvider(smallProgram);
  second = await startGateway({
    databaseUrl: api.database.gatewayUrl,
    publicUrl: "https://homes.example.org",
    host: "127.0.0.1",
    port: 0,
    graphiql: false,
    rateLimit: false,
    logger: pino({ level: "silent" }),
  });
});

async function post(headers, operation, variables = {}, url = api.url) {
  const isName = /^\w+$/.test(operation);
  const query = isName ? { query: operations, operationName: operation } : { query: operation };
  const response = await fetch(`${url}/graphql`, {
    method: "POST",
    headers: { "content-type": "application/json", ...headers },
    body: JSON.stringify({ ...query, variables }),
  });
  const setCookie = response.headers.get("set-cookie");
  const { status } = response;
  return { ...(await response.json()), status, setCookie, cookie: setCookie?.split(";")[0] };
}
const signIn = ({ email }, url?) => post(ASK, "SignIn", { email, password: PASSWORD }, url);
const me = async (headers, url?) => (await post(headers, "Me", {}, url)).data.currentPerson?.id;
const bearer = ({ token }) => ({ Authorization: `Bearer ${token}` });
const taskOf = async (person) => (await person.run("CurrentTask")).currentTask.id;

describe("cookie sign-in", () => {
  test("the token goes into an HttpOnly session cookie, and not into the reply", async () => {
    const { data, setCookie, cookie } = await signIn(admin);
    expect(data.signIn.session.token).toBeNull();
    expect(setCookie).toMatch(/^hosthome=\w{64}; Path=\/; HttpOnly; SameSite=Strict$/);
    expect(await me({ ...ASK, cookie, origin: api.url })).toBe(admin.id);
  });

  test("a client that does not ask, or gives a wrong password, gets no cookie", async () => {
    const { email } = admin;
    expect((await post({}, "SignIn", { email, password: PASSWORD })).setCookie).toBeNull();
    const wrong = await post(ASK, "SignIn", { email, password: "wrong" });
    expect(wrong).toMatchObject({ data: { signIn: { session: null } }, setCookie: null });
  });

  test("on https the cookie is Secure and bound to the host", async () => {
    const { setCookie, cookie } = await signIn(admin, second.url);
    expect(setCookie).toMatch(/^__Host-hosthome=.*; Secure/);
    expect(await me({ ...ASK, cookie }, second.url)).toBe(admin.id);
    expect(await me({ ...ASK, cookie: cookie.replace("__Host-", "") }, second.url)).toBeUndefined();
  });

  test("accepting and changing a password set it, whatever is selected; signing out clears it", async () => {
    await admin.run("Invite", { email: "cookie@example.org", name: "Made-up", role: "GUEST" });
    const token = tokenIn((await api.mailTo("cookie@example.org"))[0]);
    const first = await post(ASK, "AcceptInvitation", { token, password: PASSWORD });
    const { cookie } = await post(
      { ...ASK, cookie: first.cookie },
      `mutation { changePassword(input: { currentPassword: "${PASSWORD}", newPassword: "another passphrase" }) { __typename } }`,
    );
    expect(await me({ ...ASK, cookie })).toBeDefined();
    expect((await post({ ...ASK, cookie }, "SignOut")).setCookie).toMatch(/^hosthome=; Max-Age=0/);
    expect(await me({ ...ASK, cookie })).toBeUndefined();
  });

  test("the cookie counts only with the header, and from a trusted origin", async () => {
    const { cookie } = await signIn(admin);
    expect(await me({ cookie })).toBeUndefined();
    expect(await me({ ...ASK, cookie, origin: FRIEND })).toBe(admin.id);
    for (const origin of [STRANGER, "null"]) {
      const { status, errors } = await post({ ...ASK, cookie, origin }, "Me");
      expect([status, errors[0].extensions.code]).toEqual([403, "FORBIDDEN"]);
    }
    expect((await post({ "x-hosthome-session": "yes" }, "Me")).status).toBe(400);
  });

  test("an upload needs the header, and a plain download link does not", async () => {
    const { cookie } = await signIn(await api.join(admin, "GUEST"));
    const upload = (headers) =>
      fetch(`${api.url}/files?name=a.pdf`, { method: "POST", headers, body: "%PDF-1.4 made up" });
    expect((await upload({ cookie })).status).toBe(401);
    const { url } = await (await upload({ ...ASK, cookie })).json();
    const download = async (from) =>
      (await fetch(api.url + url, { headers: { cookie, "sec-fetch-site": from } })).status;
    expect([await download("same-origin"), await download("same-site")]).toEqual([200, 401]);
  });

  test("a websocket takes the cookie under the same two conditions", async () => {
    const { cookie } = await signIn(admin);
    const own = subscribe(api.url, QUEUE, ASK, { cookie, origin: api.url });
    expect((await own.next()).data.myQueueChanged.initial).toBe(true);
    await own.close();
    const foreign = subscribe(api.url, QUEUE, ASK, { cookie, origin: STRANGER });
    expect((await foreign.ended).code).toBe(4403);
    const unasked = subscribe(api.url, QUEUE, {}, { cookie });
    expect((await unasked.ended).errors[0].extensions.code).toBe("UNAUTHENTICATED");
  });
});

test("only a listed origin passes a CORS preflight or may read a reply", async () => {
  const ask = async (origin, method) => {
    const headers = { origin, "access-control-request-method": "POST" };
    const response = await fetch(`${api.url}/files`, { method, headers });
    return [response.status, response.headers.get("access-control-allow-origin")];
  };
  expect(await ask(FRIEND, "OPTIONS")).toEqual([204, FRIEND]);
  expect(await ask(FRIEND, "POST")).toEqual([401, FRIEND]);
  expect(await ask(STRANGER, "OPTIONS")).toEqual([403, null]);
  expect(await ask(STRANGER, "POST")).toEqual([401, null]);
});

describe("live updates", () => {
  /** The payloads that `work` puts on the channel, as the gateway's login hears them. */
  async function signalsOf(work) {
    const client = await connect(api.database.gatewayUrl);
    const heard: string[] = [];
    client.on("notification", ({ payload }) => heard.push(payload!));
    await client.query("listen hosthome_live");
    await work();
    await client.query("notify hosthome_live, 'end'");
    await until("the last signal is in", () => heard.includes("end"));
    await client.end();
    return heard.slice(0, -1);
  }

  async function topicOf({ token }, feed) {
    const sql = "select (app_hidden.watch($2)).topic from set_config('hosthome.token', $1, true)";
    return (await api.database.owner.query(sql, [token, feed])).rows[0].topic;
  }

  test("a change through one gateway reaches subscribers of another, with fresh data", async () => {
    const guest = await api.join(admin, "GUEST");
    const tasks = subscribe(second.url, TASKS, bearer(guest));
    const queue = subscribe(second.url, QUEUE, bearer(admin));
    const change = (initial, status) => ({
      data: { myTasksChanged: { initial, query: { currentTask: { status } } } },
    });
    expect(await tasks.next()).toEqual(change(true, "START"));
    await queue.next();

    const taskId = await taskOf(guest);
    await guest.run("SaveFormResponse", { taskId, answers: { name: "Sam" } });
    expect(await tasks.next()).toEqual(change(false, "IN_PROGRESS"));
    expect((await queue.next()).data.myQueueChanged.query.reviewQueue.totalCount).toBe(0);
    await guest.run("SubmitFormResponse", { taskId });
    expect((await queue.next()).data.myQueueChanged.query.reviewQueue.totalCount).toBe(1);
    await Promise.all([tasks.close(), queue.close()]);
  });

  test("only the person and their provider's staff are signalled, and never by an ordinary save", async () => {
    const own = await api.createProvider(smallProgram);
    const [guest, other] = [await api.join(own, "GUEST"), await api.join(own, "GUEST")];
    const topics = [await topicOf(guest, "tasks"), await topicOf(own, "queue")];
    await Promise.all([topicOf(other, "tasks"), topicOf(admin, "queue")]);
    const taskId = await taskOf(guest);
    const save = (name) => () => guest.run("SaveFormResponse", { taskId, answers: { name } });
    expect((await signalsOf(save("S"))).sort()).toEqual(topics.sort());
    expect(await signalsOf(save("Sam"))).toEqual([]);
  });

  test("a blind reviewer hears nothing of a hidden person until there is a review", async () => {
    const workflow = structuredClone(smallWorkflow);
    Object.assign(workflow.groups[0].tasks[0].review![0], { blind: true });
    const own = await api.createProvider({ forms: [smallForm], workflows: [workflow] });
    const topic = await topicOf(await api.join(own, "COORDINATOR"), "queue");
    await own.run("Invite", { email: "hidden@example.org", name: "Made-up", role: "GUEST" });
    let guest, taskId;
    const before = await signalsOf(async () => {
      guest = await api.accept("hidden@example.org");
      taskId = await taskOf(guest);
      await guest.run("SaveFormResponse", { taskId, answers: { name: "Sam" } });
    });
    expect(before).toEqual([]);
    expect(await signalsOf(() => guest.run("SubmitFormResponse", { taskId }))).toEqual([topic]);
  });

  test("the queue is for staff, and a socket for subscriptions", async () => {
    const guest = await api.join(admin, "GUEST");
    const refused = await subscribe(api.url, QUEUE, bearer(guest)).ended;
    expect(refused.errors[0].extensions.code).toBe("FORBIDDEN");
    const [error] = await subscribe(api.url, "{ __typename }", bearer(guest)).ended;
    expect(error.extensions.code).toBe("INVALID_INPUT");
  });

  test("a subscription ends when its sign-in is revoked, or expires", async () => {
    const [leaving, idle] = [await api.join(admin, "GUEST"), await api.join(admin, "GUEST")];
    await api.database.owner.query(
      "update app_private.sessions set expires_at = now() + interval '5 seconds' where person_id = $1",
      [idle.id],
    );
    const both = [leaving, idle].map((person) => subscribe(second.url, TASKS, bearer(person)));
    for (const each of both) expect((await each.next()).errors).toBeUndefined();
    await leaving.run("SignOut");
    for (const { ended } of both) {
      expect((await ended).errors[0].extensions.code).toBe("UNAUTHENTICATED");
    }
  });

  test("a lost listening connection comes back, and tells subscribers to read again", async () => {
    const guest = await api.join(admin, "GUEST");
    const tasks = subscribe(api.url, TASKS, bearer(guest));
    await tasks.next();
    await api.database.owner.query(
      `select pg_terminate_backend(pid) from pg_stat_activity
       where application_name = 'hosthome listener' and datname = current_database()`,
    );
    await tasks.next();
    await guest.run("SaveFormResponse", { taskId: await taskOf(guest), answers: { name: "Sam" } });
    expect((await tasks.next()).data.myTasksChanged.query.currentTask.status).toBe("IN_PROGRESS");
    await tasks.close();
  });
});
