import { SendFailure, type ServiceFault } from "./failure.ts";
import { isLoopback } from "./smtp.ts";

export interface TwilioSettings {
  baseUrl: string;
  accountSid: string;
  /** Twilio signs its callbacks with this, even where an API key sends. */
  authToken?: string;
  apiKey?: { sid: string; secret: string };
  /** A phone number, or the SID of a messaging service. */
  from: string;
}

interface Text {
  to: string;
  body: string;
  statusCallback?: string;
}

const TIMEOUT_MS = 15_000;
const UNSUBSCRIBED = 21610;
/** A sender that is malformed, cannot text, is not the account's or has no number, or its full queue. */
const OF_THE_SENDER = [21212, 21606, 21611, 21659, 21660, 21703, 21704];

/** Twilio must be able to reach this server, and we to check its signature. */
export function takesCallbacks({ authToken }: TwilioSettings, publicUrl: string): boolean {
  const { protocol, hostname } = new URL(publicUrl);
  return !!authToken && protocol === "https:" && !isLoopback(hostname);
}

/** Twilio signs the public address, whatever a proxy makes of it, and either with its port or without. */
export function signedBaseUrls(publicUrl: string): string[] {
  const { hostname, port, pathname } = new URL(publicUrl);
  const path = pathname.replace(/\/$/, "");
  return [`https://${hostname}${path}`, `https://${hostname}:${port || 443}${path}`];
}

function serviceFaultOf(status: number, code: number): ServiceFault | undefined {
  if (status === 400) return OF_THE_SENDER.includes(code) ? "refused" : undefined;
  return status === 429 || status >= 500 ? "away" : "refused";
}

/** Creates a Message resource. Twilio's own error text names the number, so only its code is kept. */
export async function sendText(twilio: TwilioSettings, text: Text): Promise<void> {
  const { baseUrl, accountSid, authToken, apiKey, from } = twilio;
  const login = apiKey ? `${apiKey.sid}:${apiKey.secret}` : `${accountSid}:${authToken}`;
  const sender = /^MG[\da-f]{32}$/i.test(from) ? "MessagingServiceSid" : "From";
  const body = new URLSearchParams({ To: text.to, [sender]: from, Body: text.body });
  if (text.statusCallback) body.set("StatusCallback", text.statusCallback);
  const response = await fetch(`${baseUrl}/2010-04-01/Accounts/${accountSid}/Messages.json`, {
    method: "POST",
    headers: { authorization: `Basic ${Buffer.from(login).toString("base64")}` },
    body,
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const reply = (await response.json().catch(() => null)) as { code?: unknown } | null;
  if (response.ok) return;

  const code = Number(reply?.code);
  const serviceFault = serviceFaultOf(response.status, code);
  throw new SendFailure(`Twilio answered ${response.status}${code ? `, error ${code}` : ""}.`, {
    isPermanent: !serviceFault,
    isOptOut: code === UNSUBSCRIBED,
    serviceFault,
  });
}
