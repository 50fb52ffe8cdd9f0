// A ZIP file whose last entry lists the SHA-256 of every other, so that any damage shows.
import { createHash, type Hash } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { finished, pipeline } from "node:stream/promises";
import { isDeepStrictEqual } from "node:util";
import type { Decrypter, Encrypter } from "age-encryption";
import yauzl from "yauzl";
import { ZipFile } from "yazl";
import { DecryptingReader } from "./encryption.ts";

type Content = Iterable<Buffer> | AsyncIterable<Buffer>;

/** A folder has no content, and its name ends in a slash. */
export type Entry = [name: string, content?: Content];

export interface WriteOptions {
  encrypter?: Encrypter;
  signal?: AbortSignal;
}

const MANIFEST = "hosthome-backup-1.json";

async function* hashing(content: Content, hash: Hash): AsyncIterable<Buffer> {
  for await (const chunk of content) {
    hash.update(chunk);
    yield chunk;
  }
}

/** Asks for each entry only once the one before is written. The file is for its owner alone. */
export async function writeArchive(
  file: string,
  entries: AsyncIterable<Entry>,
  { encrypter, signal }: WriteOptions = {},
): Promise<void> {
  const ended = new AbortController();
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  async function fill(): Promise<void> {
    const hashes: Record<string, string> = {};
    for await (const [name, content] of entries) {
      const hash = createHash("sha256");
      if (content) {
        const source = Readable.from(hashing(content, hash), {
          objectMode: false,
          signal: ended.signal,
        });
        zip.addReadStream(source, name, { mode: 0o100600 });
        await finished(source);
      } else zip.addEmptyDirectory(name, { mode: 0o40700 });
      hashes[name] = hash.digest("hex");
    }
    zip.addBuffer(Buffer.from(JSON.stringify(hashes)), MANIFEST);
    zip.end();
  }
  async function* sealed(plain: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    yield* encrypter ? await encrypter.encrypt(ReadableStream.from(plain)) : plain;
  }
  const target = fs.createWriteStream(file, { fd: fs.openSync(file, "wx", 0o600), flush: true });
  zip.on("error", (error) => output.destroy(error));
  fill().catch((error) => output.destroy(error));
  // A failed write would otherwise leave the file that was being read open for good.
  await pipeline(output, sealed, target, { signal }).finally(() => ended.abort());
}

async function unpack(archive: yauzl.ZipFile, folder: string): Promise<void> {
  // The list is at the end of the file. Reading it first lets the rest be read in one pass.
  // yauzl refuses a name that would lead out of the folder.
  const entries = await Array.fromAsync(archive.eachEntry());
  const hashes: Record<string, string> = {};
  let manifest: unknown;
  for (const entry of entries) {
    const { fileName } = entry;
    if (fileName === MANIFEST) {
      manifest = JSON.parse(await text(await archive.openReadStreamPromise(entry)));
      continue;
    }
    const path = join(folder, fileName);
    const isFolder = fileName.endsWith("/");
    const hash = createHash("sha256");
    fs.mkdirSync(isFolder ? path : dirname(path), { recursive: true, mode: 0o700 });
    if (!isFolder) {
      const content = hashing(await archive.openReadStreamPromise(entry), hash);
      await pipeline(content, fs.createWriteStream(path, { flags: "wx", mode: 0o600 }));
    }
    hashes[fileName] = hash.digest("hex");
  }
  if (!manifest) throw new Error("it has no list of checksums");
  if (!isDeepStrictEqual(manifest, hashes)) throw new Error("a checksum does not match");
}

/** Unpacks into an empty folder. Throws unless everything is exactly what was written. */
export async function extractArchive(
  file: string,
  folder: string,
  decrypter?: Decrypter,
): Promise<void> {
  using cleanup = new DisposableStack();
  const reader =
    decrypter && cleanup.adopt(new DecryptingReader(file, decrypter), (it) => it.release());
  const options = { autoClose: false };
  const archive = reader
    ? await yauzl.fromRandomAccessReaderPromise(reader, await reader.rewind(), options)
    : await yauzl.openPromise(file, options);
  cleanup.defer(() => archive.close());
  await unpack(archive, folder);
}
