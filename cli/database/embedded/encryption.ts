// The age format (age-encryption.org). The server holds only public keys, so it cannot open its own backups.
import fs from "node:fs";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { Decrypter, Encrypter } from "age-encryption";
import { RandomAccessReader } from "yauzl";
import { UserError } from "../../../formats/errors.ts";
import { readFile } from "../../read-file.ts";

const SIGNATURE = "age-encryption.org/";

export function makeEncrypter(recipients: string[]): Encrypter {
  const encrypter = new Encrypter();
  for (const [index, recipient] of recipients.entries()) {
    try {
      encrypter.addRecipient(recipient);
    } catch {
      throw new UserError(`Key ${index + 1} of BACKUP_RECIPIENTS is mistyped. Copy it again.`);
    }
  }
  return encrypter;
}

/** Takes a key file as `backup-key` and `age-keygen` write it. No error quotes the file. */
export async function makeDecrypter(keyFile: string): Promise<Decrypter> {
  const keys = (await readFile(keyFile)).toString().match(/(?<=^\s*)AGE-SECRET-KEY-\S+/gm);
  if (!keys) {
    throw new UserError(`${keyFile} holds no private key, which starts with AGE-SECRET-KEY-.`);
  }
  const decrypter = new Decrypter();
  try {
    for (const key of keys) decrypter.addIdentity(key);
  } catch {
    throw new UserError(`The private key in ${keyFile} is mistyped or damaged.`);
  }
  // Asked last, and so only when no key fits.
  decrypter.addIdentity({
    unwrapFileKey() {
      throw new UserError(`${keyFile} is the wrong key: this backup was encrypted for another.`);
    },
  });
  return decrypter;
}

export async function isEncrypted(file: string): Promise<boolean> {
  const start = await buffer(fs.createReadStream(file, { end: SIGNATURE.length - 1 }));
  return start.toString() === SIGNATURE;
}

/**
 * Reads ranges of what an encrypted file holds, one at a time, with no plain copy on disk. The
 * library only reads forwards, so going back starts again.
 */
export class DecryptingReader extends RandomAccessReader {
  #file: string;
  #decrypter: Decrypter;
  #source?: fs.ReadStream;
  #chunks?: ReadableStreamDefaultReader<Uint8Array>;
  #chunk: Uint8Array = new Uint8Array();
  #chunkStart = 0;

  constructor(file: string, decrypter: Decrypter) {
    super();
    this.#file = file;
    this.#decrypter = decrypter;
  }

  /** Goes to the start, and returns the size of the content. */
  async rewind(): Promise<number> {
    this.release();
    this.#source = fs.createReadStream(this.#file);
    const content = await this.#decrypter.decrypt(ReadableStream.from<Uint8Array>(this.#source));
    this.#chunks = content.getReader();
    this.#chunk = new Uint8Array();
    this.#chunkStart = 0;
    return content.size(fs.statSync(this.#file).size);
  }

  release(): void {
    this.#source?.destroy();
  }

  async *#range(start: number, end: number): AsyncIterable<Uint8Array> {
    if (start < this.#chunkStart) await this.rewind();
    while (start < end) {
      const part = this.#chunk.subarray(start - this.#chunkStart, end - this.#chunkStart);
      start += part.length;
      if (part.length > 0) yield part;
      else {
        const { done, value } = await this.#chunks!.read();
        if (done) return;
        this.#chunkStart += this.#chunk.length;
        this.#chunk = value;
      }
    }
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return Readable.from(this.#range(start, end), { objectMode: false });
  }
}
