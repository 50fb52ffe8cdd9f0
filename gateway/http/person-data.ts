import { pipeline } from "node:stream/promises";
import * as contentDisposition from "content-disposition";
import type pg from "pg";
import type { ZipEntry } from "../../formats/spreadsheets/zip.ts";
import { chunksOf } from "./files.ts";
import type { Handler } from "./respond.ts";
import { makeHandler, type Query } from "./transfer.ts";

/** Opened only when its turn in the archive comes, since an opening expires. */
async function* contentOf(id: string, query: Query): AsyncGenerator<Buffer> {
  yield* chunksOf(await query("select * from app_public.open_file($1)", [id]), query);
}

/** Serves `GET /person-data`: a ZIP of one person's data and files. */
export function makePersonDataHandler(pool: pg.Pool): Handler {
  return makeHandler(pool, {
    method: "GET",
    path: /^\/person-data$/,
    parameters: ["person"],
    async serve({ response, parameters, query }) {
      const { data } = await query("select app_hidden.person_data_download($1) as data", [
        parameters.get("person"),
      ]);
      const files: { id: string; name: string }[] = [...(data.files ?? []), ...data.note_files];
      const entries: ZipEntry[] = [
        ["data.json", [JSON.stringify(data, null, 2)]],
        ...files.map(({ id, name }): ZipEntry => [`files/${id}/${name}`, contentOf(id, query)]),
      ];
      const { writeZip } = await import("../../formats/spreadsheets/zip.ts");
      response.writeHead(200, {
        "content-type": "application/zip",
        "content-disposition": contentDisposition.create("data.zip"),
      });
      await pipeline(writeZip(entries), response);
    },
  });
}
