import { createHash, randomBytes, randomUUID } from "node:crypto";
import { once } from "node:events";
import { request } from "node:http";
import { until, useApi } from "../support/api.ts";
import { smallForm, smallWorkflow } from "../support/api-program.ts";
import { pagesOf } from "../support/pdf.ts";

const api = useApi();
const MB = 1024 * 1024;
const pdfOf = (size) => Buffer.concat([Buffer.from("%PDF-1.7\n"), randomBytes(size - 9)]);
const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const auth = ({ token }) => ({ authorization: `Bearer ${token}` });
const get = (who, path) => fetch(api.url + path, { headers: auth(who) });
const post = (who, body, query = "", headers = {}) =>
  fetch(`${api.url}/files${query}`, {
    method: "POST",
    headers: { ...auth(who), ...headers },
    body,
    duplex: "half",
  });
const refusal = async (reply) => [reply.status, (await reply.json()).errors[0].extensions.code];
const count = async (rows) => (await api.database.owner.query(`select from ${rows}`)).rowCount;
const unfinished = () => count("app_public.files where sha256 is null");

let admin, guest, colleague;
beforeAll(async () => {
  const form = structuredClone(smallForm);
  form.sections[0].fields.push(
    { ref: "scan", type: "file", title: "Scan" },
    { ref: "sign", type: "signature", title: "Sign" },
  );
  admin = await api.createProvider({ forms: [form], workflows: [smallWorkflow] });
  guest = await api.join(admin, "GUEST", "Hélène Nguyễn");
  colleague = await api.join(admin, "COORDINATOR");
});

test("a file of 25 MB comes back whole, as an attachment with a safe name", async () => {
  const bytes = pdfOf(25 * MB);
  const name = encodeURIComponent('../Nguyễn "1"\r\n.html');
  const created = await post(guest, bytes, `?name=${name}`, { "content-type": "text/html" });
  const file = await created.json();
  expect(created.status).toBe(201);
  expect(file).toMatchObject({ size: 25 * MB, sha256: sha256(bytes) });

  const reply = await get(guest, file.url);
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    "content-type": "application/pdf",
    "x-content-type-options": "nosniff",
    "cache-control": "no-store",
    "content-disposition": `attachment; filename="Nguyen 1 .html.pdf"; filename*=UTF-8''Nguy%E1%BB%85n%201%20.html.pdf`,
  });
  expect(sha256(await reply.bytes())).toBe(file.sha256);
});

test("the name may come in a header", async () => {
  const headers = { "content-disposition": "attachment; filename*=UTF-8''a%C3%B1o.pdf" };
  expect((await (await post(guest, pdfOf(20), "", headers)).json()).name).toBe("año.pdf");
});

test("a bad request gets a clear refusal and leaves nothing", async () => {
  const tooBig = pdfOf(25 * MB + 1);
  const cases = [
    [() => post(guest, tooBig), 413, "LIMIT_EXCEEDED"],
    [() => post(guest, new Blob([tooBig, tooBig]).stream()), 413, "LIMIT_EXCEEDED"],
    [() => post(guest, "<html>", "?name=a.pdf"), 400, "INVALID_INPUT"],
    [() => post(guest, ""), 400, "INVALID_INPUT"],
    [() => post(guest, new FormData()), 400, "INVALID_INPUT"],
    [() => post(guest, pdfOf(20), "?name=%00"), 400, "INVALID_INPUT"],
    [() => post({ token: "wrong" }, pdfOf(MB)), 401, "UNAUTHENTICATED"],
    [() => get(guest, `/files/${randomUUID()}`), 404, "NOT_FOUND"],
    [() => get(guest, "/files/nonsense"), 404, "NOT_FOUND"],
    [() => get(guest, "/files"), 405, "INVALID_INPUT"],
  ];
  for (const [send, ...expected] of cases) expect(await refusal(await send())).toEqual(expected);
  expect(await unfinished()).toBe(0);
});

test("more stalled clients than the pool has connections hold none, and leave nothing when they go", async () => {
  const { url } = await (await post(guest, pdfOf(20 * MB))).json();
  const open = (path, method) =>
    request(api.url + path, { method, headers: auth(guest) }).on("error", () => {});
  const uploads = Array.from({ length: 12 }, () => open("/files", "POST"));
  const downloads = Array.from({ length: 12 }, () => open(url, "GET").end());
  for (const upload of uploads) upload.write(pdfOf(300_000));
  await Promise.all(downloads.map((download) => once(download, "response")));
  const started = "app_public.files where sha256 is null and size > 0";
  await until("the uploads stall", async () => (await count(started)) === 12);
  const busy = `pg_stat_activity where datname = current_database()
    and application_name = 'hosthome gateway' and state <> 'idle'`;
  await until("no connection is busy", async () => (await count(busy)) === 0);
  expect((await guest.run("Me")).currentPerson.id).toBe(guest.id);

  for (const client of [...uploads, ...downloads]) client.destroy();
  await until("the half files are gone", async () => (await unfinished()) === 0);
  expect(api.logs.filter((line) => JSON.parse(line).level >= 50)).toEqual([]);
});

test("a submission gets its files, a PDF and a receipt without answers", async () => {
  const file = await (await post(guest, pdfOf(100), "?name=lease.pdf")).json();
  const taskId = (await guest.run("{ currentTask { id } }")).currentTask.id;
  const sign = { agreed: true, name: "Hélène" };
  const answers = { name: "Юлія 02134", has_kids: false, scan: [file.id], sign };
  await guest.run("SaveFormResponse", { taskId, answers });
  const { id } = (await guest.run("SubmitFormResponse", { taskId })).submitFormResponse.response;

  const receipt = (await api.mailTo(guest.email)).at(-1);
  expect(receipt.subject).toBe("We received your form: Apply");
  expect(receipt.text).toContain(`${api.url}/tasks/${taskId}`);
  expect(receipt.text).not.toContain("Юлія");

  const { formResponse } = await colleague.run(`{ formResponse(id: "${id}") {
    files { id name contentType size sha256 url } pdf { url } signatures { contentHash } } }`);
  expect(formResponse.files).toEqual([file]);
  const [page] = await pagesOf(await (await get(colleague, formResponse.pdf.url)).bytes());
  expect(page).toContain("Submitted by Hélène Nguyễn");
  expect(page).toContain("Form version 1 (basics)");
  expect(page).toContain("Name Юлія 02134");
  expect(page).toContain("Scan lease.pdf");
  expect(page).toContain(formResponse.signatures[0].contentHash);
  expect(page).not.toContain("How many?");
  expect(await count("app_public.events where kind = 'file_opened'")).toBe(1);
});
