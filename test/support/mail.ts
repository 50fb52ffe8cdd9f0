import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export interface ReceivedMail {
  /** The envelope's recipients: who really gets it, whatever the headers say. */
  recipients: string[];
  headers: Map<string, any>;
  messageId: string;
  subject: string;
  text: string;
  /** Its calendar invitation, if it has one. */
  calendar?: string;
}

/** The token in a message's link. */
export const tokenIn = ({ text }: ReceivedMail) => text.match(/#token=(\S+)/)![1];

/** A real SMTP server on loopback that keeps what it receives. */
export async function startMailServer() {
  const received: ReceivedMail[] = [];
  /** The SMTP code with which to refuse a recipient, by address. */
  const refusals = new Map<string, number>();
  /** The whole answer, such as `550 5.4.5 Quota`, with which to refuse a message after DATA. */
  const verdicts = new Map<string, string>();
  const holds = new Map<string, Promise<void>>();
  /** Recipients whose mail has been kept waiting. */
  const held: string[] = [];
  let server: SMTPServer;
  let port = 0;

  async function start() {
    server = new SMTPServer({
      disabledCommands: ["AUTH", "STARTTLS"],
      disableReverseLookup: true,
      closeTimeout: 100,
      async onRcptTo({ address }, _session, done) {
        if (holds.has(address)) held.push(address);
        await holds.get(address);
        const responseCode = refusals.get(address);
        done(responseCode && Object.assign(new Error(`No mail for ${address}`), { responseCode }));
      },
      async onData(stream, { envelope }, done) {
        // A sender that is killed half way leaves no message.
        const mail = await simpleParser(stream).catch(() => undefined);
        if (!mail) return;
        const { headers, messageId, subject, text, attachments } = mail;
        const recipients = envelope.rcptTo.map(({ address }) => address);
        const verdict = verdicts.get(recipients[0]);
        if (verdict)
          return done(
            Object.assign(new Error(verdict.slice(4)), { responseCode: parseInt(verdict) }),
          );
        const calendar = attachments
          .find(({ filename }) => filename?.endsWith(".ics"))
          ?.content.toString();
        received.push({ recipients, headers, messageId, subject, text, calendar });
        done();
      },
    });
    server.on("error", () => {}); // A sender that is killed resets its connection.
    await once(server.listen(port, "127.0.0.1"), "listening");
    port = server.server.address().port;
  }

  await start();
  return {
    url: `smtp://127.0.0.1:${port}`,
    received,
    refusals,
    verdicts,
    held,
    /** Keeps mail to an address waiting until the returned function is called. */
    hold(address: string) {
      const { promise, resolve } = Promise.withResolvers<void>();
      holds.set(address, promise);
      return resolve;
    },
    /** Starts it again, on the same port. */
    start,
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
