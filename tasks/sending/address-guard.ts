import type { LookupAddress } from "node:dns";
import { isIP } from "node:net";
import ipaddr from "ipaddr.js";
import { SendFailure } from "./failure.ts";

export type Resolve = (hostname: string) => Promise<LookupAddress[]>;

const GLOBAL_IPV6 = ipaddr.IPv6.parseCIDR("2000::/3");

function isPublic({ address }: LookupAddress): boolean {
  const parsed = ipaddr.process(address);
  return parsed.range() === "unicast" && (parsed.kind() === "ipv4" || parsed.match(GLOBAL_IPV6));
}

/** The addresses that a URL may be reached at. Connect to these: a second lookup could answer otherwise. */
export async function allowedAddresses(
  url: URL,
  resolve: Resolve,
  allowPrivate: boolean,
): Promise<LookupAddress[]> {
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const addresses = isIP(host) ? [{ address: host, family: isIP(host) }] : await resolve(host);
  if (!allowPrivate && !addresses.every(isPublic)) {
    throw new SendFailure("The address is not a public one.", { isPermanent: true });
  }
  return addresses;
}
