import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { errorCode, errorMessage, UserError } from "../formats/errors.ts";

const MAX_MEGABYTES = 10;

export async function readFile(file: string, megabytes = MAX_MEGABYTES): Promise<Buffer> {
  const limit = megabytes * 2 ** 20;
  // `end` is inclusive, so this reads one byte more than the limit at most.
  const bytes = await buffer(createReadStream(file, { end: limit })).catch((error) => {
    const cause = errorCode(error) === "ENOENT" ? "there is no such file" : errorMessage(error);
    throw new UserError(`Cannot read ${file}: ${cause}.`, { cause: error });
  });
  if (bytes.length > limit) throw new UserError(`${file} is over the limit of ${megabytes} MB.`);
  return bytes;
}
