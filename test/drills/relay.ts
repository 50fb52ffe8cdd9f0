import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A fixed address on loopback that leads to one port or another, as a floating address does. */
export async function startRelay(target: number) {
  const sockets = new Set();
  let isHeld = false;
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: "127.0.0.1", port: target, noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("data", (bytes) => to.write(bytes)).on("error", () => {});
      from.on("close", () => (sockets.delete(from), to.end()));
      if (isHeld) from.pause();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: server.address().port,
    /** For new connections. */
    leadTo: (port: number) => void (target = port),
    /** Nothing passes until `letGo`, and nothing at all if it is stopped first. */
    hold() {
      isHeld = true;
      for (const socket of sockets) socket.pause();
    },
    letGo() {
      isHeld = false;
      for (const socket of sockets) socket.resume();
    },
    stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
