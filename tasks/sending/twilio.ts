import { SendFailure } from "./failure.ts";

export interface TwilioSettings {
  baseUrl: string;
  accountSid: string;
  authToken: string;
  /** A phone number, or the SID of a messaging service. */
  from: string;
}

const TIMEOUT_MS = 15_000;
const UNSUBSCRIBED = 21610;

/** Creates a Message resource. Twilio's own error text names the number, so only its code is kept. */
export async function sendText(twilio: TwilioSettings, to: string, body: string): Promise<void> {
  const { baseUrl, accountSid, authToken, from } = twilio;
  const sender = /^MG[\da-f]{32}$/i.test(from) ? "MessagingServiceSid" : "From";
  const response = await fetch(`${baseUrl}/2010-04-01/Accounts/${accountSid}/Messages.json`, {
    method: "POST",
    headers: {
      authorization: `Basic ${Buffer.from(`${accountSid}:${authToken}`).toString("base64")}`,
    },
    body: new URLSearchParams({ To: to, [sender]: from, Body: body }),
    redirect: "manual",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const reply = (await response.json().catch(() => null)) as { code?: unknown } | null;
  if (response.ok) return;

  const code = Number(reply?.code);
  // A 400 is about this message. A refused login or a busy server can be put right.
  throw new SendFailure(`Twilio answered ${response.status}${code ? `, error ${code}` : ""}.`, {
    isPermanent: response.status === 400,
    isOptOut: code === UNSUBSCRIBED,
  });
}
