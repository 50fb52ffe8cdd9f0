// Moves bytes between a client and the database, which holds every rule about them. Each chunk has
// a short transaction of its own, so no connection waits on a client.
import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import * as contentDisposition from "content-disposition";
import type pg from "pg";
import type { Logger } from "pino";
import { locatedError } from "postgraphile/graphql";
import { asCaller } from "../database.ts";
import { loadErrorCatalogue, makeFormatError, Refusal } from "../errors.ts";
import { requestToken } from "./credentials.ts";
import { errorBody, sendJson, STATUSES, type Handler } from "./respond.ts";

/** The first row of a statement, run as the request's caller. */
export type Query = (text: string, values: unknown[]) => Promise<pg.QueryResultRow>;

const CHUNK_BYTES = 256 * 1024;
const FILE_PATH = /^\/files\/([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;

/** The body in pieces of about a chunk. Leaving early keeps the socket open, for the refusal. */
async function* piecesOf(request: IncomingMessage): AsyncGenerator<Buffer> {
  const parts: Buffer[] = [];
  let size = 0;
  for await (const part of request.iterator({ destroyOnReturn: false })) {
    parts.push(part);
    size += part.length;
    if (size < CHUNK_BYTES) continue;
    const bytes = Buffer.concat(parts.splice(0));
    const whole = size - (size % CHUNK_BYTES);
    parts.push(bytes.subarray(whole));
    size -= whole;
    yield bytes.subarray(0, whole);
  }
  if (size > 0) yield Buffer.concat(parts);
}

function nameOf({ url = "", headers }: IncomingMessage): string | undefined {
  const header = headers["content-disposition"];
  const inQuery = new URLSearchParams(url.replace(/^[^?]*/, "")).get("name");
  return inQuery ?? (header && contentDisposition.parse(header).parameters.filename);
}

async function upload(request: IncomingMessage, response: ServerResponse, query: Query) {
  if (request.headers["content-type"]?.startsWith("multipart/")) {
    throw new Refusal("INVALID_INPUT", "Send the file itself as the body, not a multipart form.");
  }
  const { id } = await query("select app_public.begin_upload($1, $2) as id", [
    nameOf(request),
    request.headers["content-length"],
  ]);
  try {
    for await (const piece of piecesOf(request)) {
      await query("select app_public.append_upload($1, $2)", [id, piece]);
    }
    const file = await query(
      `select id, name, content_type as "contentType", size, sha256, app_public.files_url(f) as url
       from app_public.finish_upload($1) f`,
      [id],
    );
    response.setHeader("location", file.url);
    sendJson(response, 201, file);
  } catch (error) {
    // This only frees the space sooner: half a file is of no use, and the clean-up removes it.
    await query("select app_public.delete_file($1)", [id]).catch(() => {});
    throw error;
  }
}

export async function* chunksOf(file: pg.QueryResultRow, query: Query): AsyncGenerator<Buffer> {
  for (let position = 0, sent = 0; sent < file.size; position++) {
    const chunk = await query(
      "select bytes from app_hidden.file_chunks where file_id = $1 and position = $2",
      [file.id, position],
    );
    if (!chunk) throw new Refusal("INVALID_INPUT", "The file can no longer be read.");
    sent += chunk.bytes.length;
    yield chunk.bytes;
  }
}

async function download(id: string, response: ServerResponse, query: Query) {
  const file = await query("select * from app_public.open_file($1)", [id]);
  // For clients that do not read `filename*`. Some of those would decode a "%".
  const fallback = file.name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]|%/gu, "_");
  response.writeHead(200, {
    "content-type": file.content_type,
    "content-length": file.size,
    "content-disposition": contentDisposition.create(file.name, { fallback }),
    "x-content-type-options": "nosniff",
    "content-security-policy": "default-src 'none'; sandbox",
  });
  await pipeline(chunksOf(file, query), response);
}

/** Serves `POST /files` and `GET /files/ID`. */
export async function makeFilesHandler(pool: pg.Pool, logger: Logger): Promise<Handler> {
  const formatError = makeFormatError(await loadErrorCatalogue(pool), logger);

  return async (request, response) => {
    const query: Query = (text, values) =>
      asCaller(pool, requestToken(request), async (db) => (await db.query(text, values)).rows[0]);
    const path = request.url!.split("?")[0];
    const id = path.match(FILE_PATH)?.[1];
    const method = id ? "GET" : "POST";

    if (!id && path !== "/files") {
      return sendJson(response, 404, errorBody("NOT_FOUND", "There is no such file."));
    }
    if (request.method !== method) {
      response.setHeader("allow", method);
      return sendJson(response, 405, errorBody("INVALID_INPUT", `Use ${method} here.`));
    }
    try {
      await (id ? download(id, response, query) : upload(request, response, query));
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      const clientLeft = code === "ECONNRESET" || code === "ERR_STREAM_PREMATURE_CLOSE";
      if (clientLeft && response.destroyed) return;
      const error = formatError(locatedError(thrown, undefined));
      if (response.headersSent) return void response.destroy();
      // Many clients read no reply until they have sent their whole body.
      request.resume();
      sendJson(response, STATUSES[error.extensions.code as string] ?? 500, { errors: [error] });
    }
  };
}
