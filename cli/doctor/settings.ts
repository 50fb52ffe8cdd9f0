import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import { createTransport } from "nodemailer";
import { isLoopback, smtpOptions, toMailFailure } from "../../tasks/sending/smtp.ts";
import { takesCallbacks } from "../../tasks/sending/twilio.ts";
import { mailSettings, twilioSettings } from "../commands/worker.ts";
import { UserError } from "../../formats/errors.ts";
import type { Settings } from "../settings.ts";
import type { Report } from "./report.ts";

function mayGoInClear({ SMTP_URL = "", SMTP_CLEARTEXT }: Settings): boolean {
  const url = URL.parse(SMTP_URL);
  if (url?.protocol !== "smtp:" || isLoopback(url.hostname)) return false;
  return SMTP_CLEARTEXT === "allow" || /[?&]requireTLS=(false|0|)(&|$)/.test(url.search);
}

/** A malformed setting has already stopped the command. These are well formed, but risky. */
export function checkSettings(settings: Settings, report: Report): void {
  const site = URL.parse(settings.PUBLIC_URL ?? "");
  const twilio = twilioSettings(settings);
  const risks: [unknown, string][] = [
    [!site && !isLoopback(settings.HOST), "PUBLIC_URL is not set, so links in mail lead to HOST."],
    [
      site?.protocol === "http:" && !isLoopback(site.hostname),
      "PUBLIC_URL is not https, so passwords and answers travel unencrypted.",
    ],
    [
      site?.protocol === "https:" && !settings.TRUSTED_PROXIES,
      "TRUSTED_PROXIES is not set, so everyone behind the proxy shares one sign-in limit.",
    ],
    [settings.HOSTHOME_RATE_LIMIT === "off", "HOSTHOME_RATE_LIMIT is off."],
    [
      settings.METRICS_PORT !== undefined && !isLoopback(settings.METRICS_HOST),
      "METRICS_HOST is not loopback, and metrics need no sign-in.",
    ],
    [
      settings.WEBHOOK_PRIVATE_ADDRESSES === "allow",
      "WEBHOOK_PRIVATE_ADDRESSES lets any admin send requests into your network.",
    ],
    [
      settings.SMTP_URL && /@localhost>?$/.test(settings.MAIL_FROM),
      "MAIL_FROM is at localhost, which most mail servers refuse.",
    ],
    [
      mayGoInClear(settings),
      "Mail may go unencrypted, with its sign-in links and the password of SMTP_URL.",
    ],
    [
      twilio && !(site && takesCallbacks(twilio, site.href)),
      "Without TWILIO_AUTH_TOKEN and an https PUBLIC_URL, Twilio cannot report a STOP or a failed text.",
    ],
  ];
  report.ok("settings", "All are well formed.");
  for (const [applies, text] of risks) if (applies) report.warn("settings", text);
}

/** Signs in to the mail server, but sends nothing. */
export async function checkMail(settings: Settings, report: Report): Promise<void> {
  const { smtpUrl, allowCleartext, mailDir } = mailSettings(settings);
  await report.check("mail", async () => {
    if (!smtpUrl) {
      let folder = mailDir;
      while (!existsSync(folder)) folder = dirname(folder);
      accessSync(folder, constants.W_OK);
      return report.warn("mail", `SMTP_URL is not set, so mail is only written to ${mailDir}.`);
    }
    const { host } = new URL(smtpUrl);
    await createTransport({ ...smtpOptions(smtpUrl, allowCleartext), socketTimeout: 30_000 })
      .verify()
      .catch((cause) => {
        throw new UserError(`Cannot use SMTP_URL (${host}): ${toMailFailure(cause).message}`, {
          cause,
        });
      });
    return `${host} accepts the connection.`;
  });
}
