import { startTestServer } from "./server.ts";

export default async function setup() {
  globalThis.stopTestServer = await startTestServer();
}
