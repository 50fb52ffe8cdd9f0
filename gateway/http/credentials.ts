// The one place that decides whose request this is. Routes call `requestToken`.
import type { IncomingMessage, ServerResponse } from "node:http";
import { parse, serialize } from "cookie";
import { Refusal } from "../errors.ts";
import { cameOverHttps, type Proxies } from "./proxy.ts";

/** With the value `cookie` it asks for cookie sign-in. Another site's form cannot send it. */
const SESSION_HEADER = "x-hosthome-session";

export interface Site extends Proxies {
  /** Where people reach the gateway, if not where it listens. */
  publicUrl?: string;
  /** Origins of other frontends, which may call the API from a browser. */
  corsOrigins?: string[];
}

interface Credentials {
  token: string | undefined;
  usesCookie: boolean;
  isHttps: boolean;
}

const identified = new WeakMap<IncomingMessage, Credentials>();

const cookieName = (isHttps: boolean): string => (isHttps ? "__Host-hosthome" : "hosthome");

export function isHttps(request: IncomingMessage, site: Site): boolean {
  return /^https:/i.test(site.publicUrl ?? "") || cameOverHttps(request, site);
}

function isTrusted(address: string, { headers }: IncomingMessage, site: Site): boolean {
  const url = URL.parse(address);
  if (!url) return false;
  if (site.corsOrigins?.includes(url.origin)) return true;
  const own = URL.parse(site.publicUrl ?? "");
  return url.host === own?.host ? url.origin === own.origin : url.host === headers.host;
}

/** A download link sends no header of ours. SameSite stops other sites, and this their neighbours. */
function isOwnLink(request: IncomingMessage, site: Site): boolean {
  const { origin, referer, upgrade, "sec-fetch-site": from = "none" } = request.headers;
  if (request.method !== "GET" || upgrade) return false;
  if (origin) return isTrusted(origin, request, site);
  return from === "none" || from === "same-origin" || isTrusted(referer ?? "", request, site);
}

/**
 * Reads a request's credentials, or refuses it. A browser cannot add headers to a websocket, so
 * its connection parameters stand in for them.
 */
export function identify(
  request: IncomingMessage,
  site: Site,
  parameters: Record<string, unknown> = {},
): Refusal | undefined {
  const { headers } = request;
  const header = (name: string): string => {
    const parameter = Object.entries(parameters).find(([key]) => key.toLowerCase() === name);
    const value = parameter?.[1] ?? headers[name];
    return typeof value === "string" ? value : "";
  };
  const usesCookie = header(SESSION_HEADER) === "cookie";
  // Ignoring a misspelling would hand the token to a page that meant never to see it.
  if (header(SESSION_HEADER) && !usesCookie) {
    return new Refusal("INVALID_INPUT", 'X-Hosthome-Session can only be "cookie".');
  }
  if (usesCookie && headers.origin && !isTrusted(headers.origin, request, site)) {
    return new Refusal("FORBIDDEN", "This origin may not use cookie sign-in.");
  }

  const secure = isHttps(request, site);
  const cookie =
    usesCookie || isOwnLink(request, site)
      ? parse(headers.cookie ?? "")[cookieName(secure)]
      : undefined;
  const token = header("authorization").match(/^bearer +(\S+)$/i)?.[1] ?? cookie;
  identified.set(request, { token: token?.match(/^\w+$/)?.[0], usesCookie, isHttps: secure });
}

/** The sign-in token: the bearer token, or else the cookie if it passed the checks above. */
export function requestToken(request: IncomingMessage): string | undefined {
  return identified.get(request)?.token;
}

export function usesCookie(request: IncomingMessage): boolean {
  return identified.get(request)?.usesCookie ?? false;
}

/** Null clears it. It has no expiry, so it goes when the browser closes: devices are shared. */
export function setSessionCookie(response: ServerResponse, token: string | null): void {
  const { isHttps } = identified.get(response.req)!;
  const cookie = serialize(cookieName(isHttps), token ?? "", {
    path: "/",
    httpOnly: true,
    sameSite: "strict",
    secure: isHttps,
    maxAge: token ? undefined : 0,
  });
  response.setHeader("set-cookie", cookie);
}
