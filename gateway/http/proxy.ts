// What a proxy says about a request is believed only if the operator named that proxy.
import type { IncomingMessage } from "node:http";
import { isIPv4 } from "node:net";
import ipaddr from "ipaddr.js";
import proxyaddr from "proxy-addr";

export interface Proxies {
  /** Whether an address is a proxy of ours, `hop` steps away from the gateway. */
  isProxy?: (address: string, hop: number) => boolean;
}

/** One home has a whole IPv6 network to pick addresses from, so the network counts as one. */
function normalize(text: string): string | undefined {
  if (isIPv4(text)) return text;
  // Some proxies add the client's port.
  const bare = text.replace(/^(?:([\d.]+)|\[(.+)\])(?::\d+)?$/, "$1$2");
  if (!ipaddr.isValid(bare)) return;
  const address = ipaddr.process(bare);
  if (!(address instanceof ipaddr.IPv6)) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0])}/64`;
}

/** The nearest address in X-Forwarded-For that is not a proxy of ours. */
export function clientAddress(request: IncomingMessage, { isProxy }: Proxies): string {
  const peer = request.socket.remoteAddress ?? "";
  return (peer && isProxy && normalize(proxyaddr(request, isProxy))) || (normalize(peer) ?? "");
}

export function cameOverHttps({ headers, socket }: IncomingMessage, { isProxy }: Proxies): boolean {
  const claim = headers["x-forwarded-proto"];
  return !!claim && /^https\b/i.test(String(claim)) && !!isProxy?.(socket.remoteAddress ?? "", 0);
}
