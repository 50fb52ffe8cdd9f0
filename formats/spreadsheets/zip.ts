import { Readable } from "node:stream";
import yauzl from "yauzl";
import { ZipFile } from "yazl";

export type ZipEntry = [name: string, content: Iterable<string> | AsyncIterable<string | Buffer>];

/** Reads each entry only as fast as the archive is read. After a failure it gets no directory. */
export function writeZip(entries: ZipEntry[]): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  let source: Readable | undefined;
  output.on("close", () => source?.destroy());
  zip.on("error", (error) => output.destroy(error));
  for (const [name, content] of entries) {
    zip.addReadStreamLazy(name, (callback) => {
      source = Readable.from(content, { objectMode: false });
      source.on("error", (error) => output.destroy(error));
      callback(null, source);
    });
  }
  zip.end();
  return output;
}

/** Gathering the chunks and joining them would hold a sheet several times over. */
async function contentOf(archive: yauzl.ZipFile, entry: yauzl.Entry): Promise<Buffer> {
  const content = Buffer.alloc(entry.uncompressedSize);
  let filled = 0;
  for await (const chunk of await archive.openReadStreamPromise(entry)) {
    filled += chunk.copy(content, filled);
  }
  return content;
}

/**
 * The archive's XML and binary sheets, packed again without compression, or undefined if it is over `maxBytes`.
 * yauzl holds each entry to its declared size, so whatever reads the result meets no zip bomb.
 */
export async function inflateXml(
  bytes: Buffer,
  maxBytes: number,
  edit?: (parts: Map<string, Buffer>) => void,
): Promise<Readable | undefined> {
  const archive = await yauzl.fromBufferPromise(bytes);
  const parts = new Map<string, Buffer>();
  let size = 0;
  for await (const entry of archive.eachEntry()) {
    if (!/\.(xml|rels|bin)$/i.test(entry.fileName)) continue;
    size += entry.uncompressedSize;
    if (size > maxBytes) return undefined;
    parts.set(entry.fileName, await contentOf(archive, entry));
  }
  edit?.(parts);
  const copy = new ZipFile();
  for (const [name, content] of parts) copy.addBuffer(content, name, { compress: false });
  copy.end();
  return copy.outputStream as Readable;
}
