// How the mail server is connected to, and what its refusals mean.
import { SendFailure } from "./failure.ts";

export interface SmtpError extends Error {
  code?: string;
  command?: string;
  response?: string;
  responseCode?: number;
}

interface SmtpOptions {
  url: string;
  requireTLS: boolean;
  connectionTimeout: number;
  greetingTimeout: number;
  socketTimeout: number;
}

export const isLoopback = (host: string): boolean =>
  /^(localhost|127(\.\d+){3}|\[?::1]?)$/i.test(host);

/** For nodemailer, which lets an option in the URL's query win over these. */
export function smtpOptions(url: string, allowCleartext = false): SmtpOptions {
  return {
    url,
    requireTLS: !allowCleartext && !isLoopback(new URL(url).hostname),
    // Nothing has been handed over yet, so giving up early costs only another try.
    connectionTimeout: 10_000,
    greetingTimeout: 30_000,
    // RFC 5321, 4.5.3.2.6: a server that is slow to answer a message has usually taken it.
    socketTimeout: 600_000,
  };
}

/** Enhanced codes (RFC 3463) of a bad address, a closed or full mailbox, or a message that cannot be carried. */
const OF_THE_MESSAGE = /^(1\.([1-46]|10)|2\.[1-3]|3\.4|6\.\d+)$/;
/** Those of a bad sender, the server's own state, congestion (used for quotas), the protocol, or policy. */
const OF_THE_SERVICE = /^(1\.[78]|3\.\d+|4\.5|5\.\d+|7\.\d+)$/;
/** For servers that give no such code, or a vague one. */
const SERVICE_WORDS = /relay|sender|send ?as|from address|quota|limit|not verified|authenticat/i;

/** Many servers put off their verdict on the sender until they have the recipient, or the whole message. */
function isAboutService({ command, response = "", responseCode }: SmtpError): boolean {
  if (command !== "RCPT TO" && command !== "DATA") return true;
  const enhanced = response.match(/^\d{3}[ -][45]\.(\d+\.\d+)/)?.[1] ?? "";
  if (OF_THE_MESSAGE.test(enhanced)) return false;
  if (responseCode === 421 || responseCode === 530) return true;
  // Greylisting puts off one recipient with a code of policy.
  if (OF_THE_SERVICE.test(enhanced) && responseCode! >= 500) return true;
  const words = response.replace(/\S+@\S+/g, "");
  return (
    SERVICE_WORDS.test(words) && !/(mailbox|user|recipient).{0,20}(full|over.?quota)/i.test(words)
  );
}

/** A server's reply may quote the message, and staff can read what is recorded. */
function describe({ message, command, responseCode }: SmtpError): string {
  const text = message.replace(/token=\S*/g, "token=…").replaceAll("\0", "");
  return command === "STARTTLS" && responseCode
    ? `The mail server offers no encryption. Use smtps://, or set SMTP_CLEARTEXT=allow. ${text}`
    : text;
}

/** Only a 5xx about this recipient or this message is for good. The rest can be put right. */
export function toMailFailure(error: SmtpError): SendFailure {
  const { code, name, responseCode = 0 } = error;
  if (name === "AbortError") {
    return new SendFailure("The worker stopped before the mail server answered.");
  }
  // nodemailer itself refuses a malformed address or an oversized message.
  if (!responseCode && (code === "EENVELOPE" || code === "EMESSAGE")) {
    return new SendFailure(describe(error), { isPermanent: true });
  }
  if (!isAboutService(error)) {
    return new SendFailure(describe(error), { isPermanent: responseCode >= 500 });
  }
  const isRefused = responseCode >= 500 || code === "ETLS";
  return new SendFailure(describe(error), { serviceFault: isRefused ? "refused" : "away" });
}
