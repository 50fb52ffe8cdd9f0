// Caddy with the Caddyfile of deploy/, kept to one port on loopback and to a folder of its own.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:https";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { parse } from "dotenv";
import proxyaddr from "proxy-addr";
import { packageRoot } from "../../../cli/paths.ts";
import { createProcesses, findProgram, freePort } from "../../drills/processes.ts";
import { usePortal } from "./portal.ts";

export const caddy = findProgram("caddy");
const CADDYFILE = join(packageRoot, "deploy/Caddyfile");
const settings = parse(readFileSync(join(packageRoot, "deploy/settings.env")));

/** Read before Caddy runs, so that no edit of the file can make a test reach beyond loopback. */
function expectConfined(env, port: number) {
  const json = execFileSync(caddy, ["adapt", "--config", CADDYFILE], { env, stdio: "pipe" });
  const { admin, apps } = JSON.parse(json);
  expect(admin).toEqual({ disabled: true });
  expect(Object.values(apps.http.servers)).toMatchObject([
    { listen: [`127.0.0.1:${port}`], automatic_https: { disable_redirects: true } },
  ]);
  expect(apps.tls.automation.policies.map(({ issuers }) => issuers)).toEqual([
    [{ module: "internal" }],
  ]);
  expect(apps.pki.certificate_authorities).toEqual({ local: { install_trust: false } });
}

export async function startProxy(port: number, upstreamPort: number | string) {
  const { folder, launch, stop } = createProcesses();
  const url = `https://127.0.0.1:${port}`;
  const env = {
    HOME: folder,
    HOSTHOME_SITE: url,
    HOSTHOME_UPSTREAM: `127.0.0.1:${upstreamPort}`,
    HOSTHOME_CADDY_OPTIONS: "default_bind 127.0.0.1\nlocal_certs\nauto_https disable_redirects",
  };
  let running;
  try {
    expectConfined(env, port);
    running = launch(caddy, ["run", "--config", CADDYFILE], { env });
    await running.printed(/certificate obtained successfully[^]*releasing lock/);
  } catch (error) {
    await stop();
    throw error;
  }
  const ca = readFileSync(join(folder, ".local/share/caddy/pki/authorities/local/root.crt"));
  return {
    log: () => running.output,
    printed: running.printed,
    stop,
    /** A request that checks the certificate. With a body it is a POST. */
    async send(path: string, { body, ...options } = {}) {
      const sent = request(url + path, { ca, method: body ? "POST" : "GET", ...options });
      const [reply] = await once(sent.end(body), "response");
      return { status: reply.statusCode, body: await buffer(reply) };
    },
  };
}

const port = await freePort();

/** `usePortal` as on a server: behind the proxy. Where Caddy is not installed, it is left out. */
export function useProxiedPortal({ sql }) {
  if (!caddy) return usePortal();
  const proxy = {};
  afterAll(() => proxy.stop?.());
  const publicUrl = `https://127.0.0.1:${port}`;
  const isProxy = proxyaddr.compile(settings.TRUSTED_PROXIES);
  const portal = usePortal({ sql, gateway: { publicUrl, isProxy }, worker: { publicUrl } });
  beforeAll(async () => {
    Object.assign(proxy, await startProxy(port, new URL(portal.api.url).port));
  });
  return { ...portal, proxy };
}
