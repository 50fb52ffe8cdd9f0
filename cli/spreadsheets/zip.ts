import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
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

/**
 * The archive's XML, packed again without compression, or undefined if it is over `maxBytes`.
 * yauzl holds each entry to its declared size, so whatever reads the result meets no zip bomb.
 */
export async function inflateXml(
  bytes: Buffer,
  maxBytes: number,
  edit = (xml: Buffer): Buffer => xml,
): Promise<Buffer | undefined> {
  const archive = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {
    lazyEntries: true,
  });
  const nextEntry = () =>
    new Promise<yauzl.Entry | undefined>((resolve, reject) => {
      archive.removeAllListeners().on("entry", resolve).on("end", resolve).on("error", reject);
      archive.readEntry();
    });
  const open = promisify<yauzl.Entry, Readable>(archive.openReadStream.bind(archive));

  const copy = new ZipFile();
  let size = 0;
  for (let entry; (entry = await nextEntry());) {
    if (!/\.(xml|rels)$/i.test(entry.fileName)) continue;
    size += entry.uncompressedSize;
    if (size > maxBytes) return undefined;
    copy.addBuffer(edit(await buffer(await open(entry))), entry.fileName, { compress: false });
  }
  copy.end();
  return buffer(copy.outputStream);
}
