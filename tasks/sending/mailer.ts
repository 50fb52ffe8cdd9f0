import { mkdir, rename, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createTransport } from "nodemailer";
import addressparser from "nodemailer/lib/addressparser";
import { type CalendarEntry, toInvitation } from "./calendar.ts";
import { type MailLook, toLetter } from "./letter.ts";
import { type SmtpError, smtpOptions } from "./smtp.ts";

export interface MailSettings {
  smtpUrl?: string;
  /** Lets mail go unencrypted to a server on another machine. */
  allowCleartext?: boolean;
  mailFrom: string;
  /** Where messages are written when there is no SMTP server. */
  mailDir: string;
}

export interface Mail {
  /** The same on every try, so that a repeat can be recognised. */
  id: string;
  to: { name: string; address: string };
  fromName: string;
  replyTo?: string | null;
  subject: string;
  body: string;
  calendar?: CalendarEntry | null;
  /** Adds an HTML part. */
  look?: MailLook;
}

/** Gives `folder` when there is no server, and the mail was only written to a file. */
export type SendMail = (mail: Mail, signal?: AbortSignal) => Promise<"folder" | void>;

/** Mail holds sign-in links, so only its owner may read it, and never half written. */
async function writeMessage(folder: string, id: string, message: string): Promise<"folder"> {
  await mkdir(folder, { recursive: true, mode: 0o700 });
  const draft = join(folder, `.${id}.tmp`);
  await writeFile(draft, message, { mode: 0o600 });
  await rename(draft, join(folder, `${id}.eml`));
  return "folder";
}

export function createMailer(settings: MailSettings): SendMail {
  const { smtpUrl, allowCleartext, mailFrom, mailDir } = settings;
  const [{ address: sender }] = addressparser(mailFrom, { flatten: true });
  // Addresses are given as objects, so nodemailer encodes names instead of parsing them.
  const compose = ({ id, to, fromName, replyTo, subject, body, calendar, look }: Mail) => ({
    messageId: `<${id}@${sender.split("@").at(-1)}>`,
    from: { name: fromName, address: sender },
    to,
    replyTo: replyTo ? { name: fromName, address: replyTo } : undefined,
    subject,
    text: body,
    ...(look && toLetter(body, fromName, look)),
    icalEvent: calendar
      ? toInvitation(calendar, { name: fromName, address: sender }, to)
      : undefined,
    headers: { "Auto-Submitted": "auto-generated" },
  });

  if (smtpUrl) {
    const smtp = createTransport(smtpOptions(smtpUrl, allowCleartext));
    return async (mail, signal) => {
      try {
        await smtp.sendMail({ ...compose(mail), signal });
      } catch (thrown) {
        // A server that turns down the content may mind only the logo or the HTML.
        const { command, responseCode } = thrown as SmtpError;
        if (!mail.look || command !== "DATA" || !responseCode) throw thrown;
        await smtp.sendMail({ ...compose({ ...mail, look: undefined }), signal });
      }
    };
  }

  const composer = createTransport({ streamTransport: true, buffer: true, newline: "unix" });
  // People copy links out of these files, so the text is left as it is: nodemailer would
  // encode it and break the link across lines.
  async function toFile(mail: Mail): Promise<string> {
    const parts = compose(mail);
    if (parts.html || parts.icalEvent) {
      const raw = `Content-Type: text/plain; charset=utf-8\nContent-Transfer-Encoding: 8bit\n\n${mail.body}`;
      // In base64, so that a search for the link finds no broken copy.
      const { message } = await composer.sendMail({
        ...parts,
        text: { raw },
        html: parts.html && { content: parts.html, contentTransferEncoding: "base64" },
      });
      return message.toString();
    }
    const { message } = await composer.sendMail({ ...parts, text: "-" });
    const [headers] = message.toString().split("\n\n");
    return `${headers.replace(/^(Content-Transfer-Encoding:) 7bit$/m, "$1 8bit")}\n\n${mail.body}`;
  }
  return async (mail) => writeMessage(mailDir, mail.id, await toFile(mail));
}
