import { Buffer } from "node:buffer";
import { open, rm } from "node:fs/promises";
import { stdout } from "node:process";
import { pipeline } from "node:stream/promises";
import { parseArgs } from "node:util";
import { ZipFile } from "yazl";

const USAGE =
  "Usage: hosthome hmis export FILE.zip --provider SLUG --since YYYY-MM-DD --until YYYY-MM-DD [--hashed]";

const isDay = (text) => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);

function readArguments(args, fail) {
  const text = { type: "string" };
  const options = { provider: text, since: text, until: text, hashed: { type: "boolean" } };
  let parsed;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch {
    fail(USAGE);
  }
  const { values, positionals } = parsed;
  if (positionals.length !== 1 || !/\.zip$/i.test(positionals[0]) || !values.provider) fail(USAGE);
  if (![values.since, values.until].every(isDay)) fail(`Give two real days. ${USAGE}`);
  return { ...values, file: positionals[0] };
}

/** An earlier export may be the only copy of what was sent, so no file is replaced. */
async function writeZip(file, files) {
  const zip = new ZipFile();
  for (const { file_name, content } of files) zip.addBuffer(Buffer.from(content), file_name);
  zip.end();
  const handle = await open(file, "wx", 0o600);
  await pipeline(zip.outputStream, handle.createWriteStream()).catch(async (error) => {
    await rm(file);
    throw error;
  });
}

export default async function exportHmis({ args, client, fail }) {
  const { file, provider, since, until, hashed } = readArguments(args, fail);
  const query = async (text, values) =>
    (await client.query(text, values).catch(({ message }) => fail(message))).rows;

  const [found] = await query("select id from app_public.providers where slug = $1", [provider]);
  if (!found) fail(`No provider has the slug "${provider}".`);
  const period = [found.id, since, until];
  const files = await query("select * from app_private.make_download('hmis', $1, $2, $3, $4)", [
    ...period,
    hashed ? ["hashed"] : [],
  ]);
  const notes = await query(
    `select concat_ws(': ', p.name, n.note #>> '{text, en}') as line
     from jsonb_array_elements(ext_hmis.download_status($1, $2, $3) -> 'notes') with ordinality n (note, position)
     left join app_public.people p on p.id = (n.note ->> 'personId')::uuid order by n.position`,
    period,
  );
  const [{ summary }] = await query(
    "select ext_hmis.download_status($1, $2, $3) #>> '{summary, en}' as summary",
    period,
  );
  for (const { line } of notes) stdout.write(`${line}\n`);
  await writeZip(file, files).catch(({ code, message }) =>
    fail(
      code === "EEXIST"
        ? `${file} exists already. Choose another name.`
        : `Cannot write ${file}: ${message}`,
    ),
  );
  stdout.write(`Wrote ${file}. ${summary}\n`);
}
