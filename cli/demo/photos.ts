import { crc32, deflateSync } from "node:zlib";
import type { Actor } from "./actor.ts";

type Box = [left: number, top: number, width: number, height: number, colour: string];

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

/** A PNG of boxes, each over those before it. The first gives its size. Measures are in tens of pixels. */
export function draw(boxes: Box[]): Buffer {
  const [across, down] = [boxes[0]![2] * 10, boxes[0]![3] * 10];
  const stride = 1 + across * 3;
  const rows = Buffer.alloc(stride * down);
  for (const [left, top, width, height, colour] of boxes) {
    for (let y = top * 10; y < (top + height) * 10; y++) {
      const start = y * stride + 1 + left * 30;
      rows.fill(colour, start, start + width * 30, "hex");
    }
  }
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 2, 0, 0, 0]);
  header.writeUInt32BE(across);
  header.writeUInt32BE(down, 4);
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}

export const drawBedroom = (wall: string, blanket: string): Buffer =>
  draw([
    [0, 0, 48, 36, wall],
    [0, 28, 48, 8, "b98a5e"],
    [8, 32, 26, 3, "e8dcc4"],
    [29, 4, 15, 13, "ffffff"],
    [30, 5, 6, 11, "a9d8f0"],
    [37, 5, 6, 11, "a9d8f0"],
    [39, 6, 3, 3, "ffe08a"],
    [9, 6, 8, 6, "6b4a32"],
    [10, 7, 6, 4, "8fbf9f"],
    [2, 16, 2, 15, "6b4a32"],
    [4, 22, 21, 7, blanket],
    [4, 20, 6, 3, "ffffff"],
    [25, 21, 1, 10, "6b4a32"],
    [30, 21, 15, 1, "6b4a32"],
    [31, 22, 1, 9, "6b4a32"],
    [43, 22, 1, 9, "6b4a32"],
    [40, 19, 2, 2, "c4623f"],
    [39, 16, 4, 3, "3f7d4f"],
  ]);

const colours = [
  ["f3e6d0", "2f6f73"],
  ["dfe9e3", "c4623f"],
  ["e6e1f0", "d9a441"],
] as const;

/** Gives each host a picture of their room. The last one's waits on Today. */
export async function seedPhotos(coordinator: Actor, hosts: Actor[]): Promise<void> {
  for (const [index, host] of hosts.entries()) {
    const [wall, blanket] = colours[index % colours.length]!;
    const file_id: string = (await host.call("begin_upload", { name: "room.png" })).begin_upload;
    await host.call("append_upload", { file_id, bytes: drawBedroom(wall, blanket) });
    await host.call("finish_upload", { file_id });
    const description = "A drawing of a bedroom, with a desk under the window.";
    const photo = await host.call("add_profile_photo", { file_id, description });
    if (host === hosts.at(-1)) return;
    await coordinator.call("review_profile_photo", { photo_id: photo.id, approve: true });
  }
}
