import { lookup } from "node:dns/promises";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { allowedAddresses, type Resolve } from "./address-guard.ts";
import { SendFailure } from "./failure.ts";

export interface WebhookSettings {
  allowPrivate?: boolean;
  allowRedirects?: boolean;
  resolve?: Resolve;
}

/** As app_private.begin_webhook_call makes it. */
export interface WebhookRequest {
  url: string;
  body: string;
  headers: Record<string, string>;
}

const TIMEOUT_MS = 15_000;
const MAX_REDIRECTS = 3;

const resolveByDns: Resolve = (hostname) => lookup(hostname, { all: true });

/** RFC 9110, 10.2.3: a number of seconds, or a date in one of three formats, of which one leaves GMT unsaid. */
export function secondsToWait(retryAfter = "", now = Date.now()): number | undefined {
  if (/^\d+$/.test(retryAfter)) return Number(retryAfter);
  if (!/^[a-z]{3,9},? .*\d\d:\d\d:\d\d/i.test(retryAfter)) return;
  const seconds = (Date.parse(retryAfter.replace(/( GMT)?$/, " GMT")) - now) / 1000;
  return seconds > 0 ? seconds : undefined;
}

/** Resolves with the reply's status and headers. Its body is never read. */
async function post(
  url: URL | null,
  { body, headers }: WebhookRequest,
  { resolve = resolveByDns, allowPrivate = false }: WebhookSettings,
): Promise<IncomingMessage> {
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new SendFailure("The URL is not a web address.", { isPermanent: true });
  }
  const addresses = await allowedAddresses(url, resolve, allowPrivate);
  return new Promise((answered, failed) => {
    const request = (url.protocol === "https:" ? https : http).request(url, {
      method: "POST",
      headers: { ...headers, "content-type": "application/json", "user-agent": "Hosthome" },
      agent: false,
      lookup: (_hostname, { all }, found) =>
        process.nextTick(() =>
          all ? found(null, addresses) : found(null, addresses[0].address, addresses[0].family),
        ),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    request.on("error", failed).on("response", (response) => answered(response.destroy()));
    request.end(body);
  });
}

export async function postWebhook(
  request: WebhookRequest,
  settings: WebhookSettings,
): Promise<void> {
  let url = URL.parse(request.url);
  for (let redirects = 0; ; redirects++) {
    const { statusCode: status = 0, headers } = await post(url, request, settings);
    if (status >= 200 && status < 300) return;
    if (status < 300 || status >= 400 || !headers.location) {
      throw new SendFailure(`The receiver answered ${status}.`, {
        isOptOut: status === 410,
        retryAfter: secondsToWait(headers["retry-after"]),
      });
    }
    if (!settings.allowRedirects || redirects === MAX_REDIRECTS) {
      throw new SendFailure(`The receiver answered ${status}, a redirect that was not followed.`, {
        isPermanent: true,
      });
    }
    url = URL.parse(headers.location, url!.href);
  }
}
