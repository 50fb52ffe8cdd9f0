// The files in photos/ are a blue square. ExifTool gave each the orientation 6 and a made-up place,
// in EXIF and XMP, and the JPEG in IPTC too.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { useApi } from "../support/api.ts";
import { smallForm, smallWorkflow } from "../support/api-program.ts";

const api = useApi();
const photo = (type) => readFileSync(`test/api/photos/photo.${type}`);
const bytes = (text) => Buffer.from(text, "latin1");
const PLACE = /Hidden|GPS/;
const ONLY_ORIENTATION = Buffer.from("4d4d002a00000008000101120003000000010006000000000000", "hex");
/** For each type, what comes just before the picture's own data. */
const DATA_MARKS = { jpg: "\xff\xda", png: "IDAT", webp: "VP8 ", heic: "hvcC" };

let headers;
beforeAll(async () => {
  const admin = await api.createProvider({ forms: [smallForm], workflows: [smallWorkflow] });
  headers = { authorization: `Bearer ${(await api.join(admin, "GUEST")).token}` };
});

const post = (body, name = "photo") =>
  fetch(`${api.url}/files?name=${encodeURIComponent(name)}`, { method: "POST", headers, body });

async function stored(body) {
  const file = await (await post(body)).json();
  expect(file.errors).toBeUndefined();
  const content = Buffer.from(await (await fetch(api.url + file.url, { headers })).bytes());
  expect(file).toMatchObject({
    size: content.length,
    sha256: createHash("sha256").update(content).digest("hex"),
  });
  return content;
}

describe.each(Object.keys(DATA_MARKS))("a %s photo", (type) => {
  test("loses its location, and keeps its orientation and its picture", async () => {
    const sent = photo(type);
    const kept = await stored(sent);
    expect(sent.toString("latin1")).toMatch(PLACE);
    expect(kept.toString("latin1")).not.toMatch(PLACE);
    expect(kept.includes(ONLY_ORIENTATION)).toBe(true);
    expect(kept.includes('tiff:Orientation="6"')).toBe(true);
    const start = sent.indexOf(bytes(DATA_MARKS[type]));
    expect(kept.includes(sent.subarray(start, start + 60))).toBe(true);
    expect(await stored(kept)).toEqual(kept);
  });

  test("is refused with the cause when it is cut off inside its metadata", async () => {
    const sent = photo(type);
    const reply = await post(sent.subarray(0, sent.indexOf("Hidden-Street") + 8));
    expect(reply.status).toBe(400);
    expect((await reply.json()).errors[0].message).toMatch(/where it was taken cannot be removed/);
  });
});

test("a location that lies across two chunks is removed", async () => {
  const sent = photo("jpg");
  const comment = (size) => {
    const segment = Buffer.alloc(size, " ");
    segment.writeUInt32BE(0xfffe0000 + size - 2);
    return segment;
  };
  const padding = [65536, 65536, 65536, 65530 - sent.indexOf("Hidden-Street")].map(comment);
  const kept = await stored(Buffer.concat([sent.subarray(0, 2), ...padding, sent.subarray(2)]));
  expect(kept.toString("latin1")).not.toMatch(PLACE);
  expect(kept.length).toBeGreaterThan(256 * 1024);
});

test.each(["jpg", "png", "webp"])("what a phone adds after a %s is dropped", async (type) => {
  const kept = await stored(Buffer.concat([photo(type), photo("jpg")]));
  expect(kept.equals(await stored(photo(type)))).toBe(true);
});

test("the film of a HEIC motion photo is blanked, and a HEIC film is refused", async () => {
  const withBox = (type) => Buffer.concat([photo("heic"), bytes(`\0\0\0\x0e${type}Hidden`)]);
  expect((await stored(withBox("mpvd"))).toString("latin1")).not.toMatch(PLACE);
  expect((await (await post(withBox("moov"))).json()).errors[0].message).toMatch(/holds a film/);
});

test("the chunks of a PNG keep true checksums", async () => {
  const kept = await stored(photo("png"));
  for (let at = 8; at < kept.length; at += kept.readUInt32BE(at) + 12) {
    const end = at + 8 + kept.readUInt32BE(at);
    expect(kept.readUInt32BE(end)).toBe(crc32(kept.subarray(at + 4, end)));
  }
});

test("a date in a name is not taken for folders", async () => {
  expect((await (await post(photo("jpg"), "ID 3/14/24.jpg")).json()).name).toBe("ID 3-14-24.jpg");
});
