// Moves bytes between a client and the database, which holds every rule about them. Each chunk has
// a short transaction of its own, so no connection waits on a client.
import type { IncomingMessage } from "node:http";
import { pipeline } from "node:stream/promises";
import * as contentDisposition from "content-disposition";
import type pg from "pg";
import { Refusal } from "../errors.ts";
import { sendJson, type Handler } from "./respond.ts";
import { makeHandler, refuseMultipart, type Exchange, type Query } from "./transfer.ts";

const CHUNK_BYTES = 256 * 1024;
const FILE_PATH = /^\/files\/(?<id>[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;
const PICTURE_PATH =
  /^\/files\/(?<kind>photos|logos)\/(?<id>[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/i;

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

function nameOf({ request, parameters }: Exchange): string | undefined {
  const header = request.headers["content-disposition"];
  return parameters.get("name") ?? (header && contentDisposition.parse(header).parameters.filename);
}

async function upload(exchange: Exchange): Promise<void> {
  const { request, response, query } = exchange;
  refuseMultipart(request);
  const { id } = await query("select app_public.begin_upload($1, $2) as id", [
    nameOf(exchange),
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

async function download({ parts, response, query }: Exchange): Promise<void> {
  const file = await query("select * from app_public.open_file($1)", [parts.id]);
  // For clients that do not read `filename*`. Some of those would decode a "%".
  const fallback = file.name
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^ -~]|%/gu, "_");
  response.writeHead(200, {
    "content-type": file.content_type,
    "content-length": file.size,
    "content-disposition": contentDisposition.create(file.name, { fallback }),
    "content-security-policy": "default-src 'none'; sandbox",
  });
  await pipeline(chunksOf(file, query), response);
}

/** Only photos and logos are served inline. They are small, have no name, and leave no copy in a cache. */
async function showPicture({ parts, response, query }: Exchange): Promise<void> {
  const open = parts.kind!.toLowerCase() === "logos" ? "open_logo" : "open_profile_photo";
  const picture = await query(`select * from app_public.${open}($1)`, [parts.id]);
  response.writeHead(200, {
    "content-type": picture.content_type,
    "content-length": picture.content.length,
    "content-disposition": "inline",
    "content-security-policy": "default-src 'none'; sandbox",
    "cache-control": "no-store",
  });
  response.end(picture.content);
}

/** Serves `POST /files`, `GET /files/ID`, `GET /files/photos/ID` and `GET /files/logos/ID`. */
export function makeFilesHandler(pool: pg.Pool): Handler {
  return makeHandler(
    pool,
    { method: "POST", path: /^\/files$/, serve: upload },
    { method: "GET", path: FILE_PATH, serve: download },
    { method: "GET", path: PICTURE_PATH, serve: showPicture },
  );
}
