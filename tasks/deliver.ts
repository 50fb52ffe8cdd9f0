import type { Task } from "graphile-worker";
import type { SendMail } from "./sending/mailer.ts";

interface SendError extends Error {
  code?: string;
  command?: string;
  responseCode?: number;
}

/** A 5xx about the recipient or the message. One about our login or sender can be put right. */
function isPermanent({ responseCode = 0, command }: SendError): boolean {
  return responseCode >= 500 && (command === "RCPT TO" || command === "DATA");
}

/** A server's reply may quote the message, and staff can read what is recorded. */
function describe({ message }: SendError): string {
  return message.replace(/token=\S*/g, "token=…").replaceAll("\0", "");
}

/** Sends one queued message, at least once: a crash after sending repeats it with the same id. */
export function makeDeliver(send: SendMail, publicUrl: string): Task {
  return async (payload, { job, logger, query }) => {
    const { deliveryId } = payload as { deliveryId: string };
    const { rows } = await query("select * from app_private.begin_delivery($1, $2)", [
      deliveryId,
      publicUrl,
    ]);
    if (rows.length === 0) return;

    const [{ to_address, to_name, from_name, subject, body, calendar }] = rows;
    try {
      const to = { name: to_name, address: to_address };
      await send({ id: deliveryId, to, fromName: from_name, subject, body, calendar });
    } catch (thrown) {
      const error = thrown as SendError;
      const isFinal = isPermanent(error) || job.attempts >= job.max_attempts;
      await query("select app_private.finish_delivery($1, $2, $3)", [
        deliveryId,
        describe(error),
        isFinal,
      ]);
      // The queue logs what is thrown, so the server's words, which name the recipient, stay out.
      const reason = `Delivery ${deliveryId} failed (${error.responseCode ?? error.code}).`;
      if (!isFinal) throw new Error(reason, { cause: thrown });
      return logger.error(`${reason} It will not be tried again.`);
    }
    await query("select app_private.finish_delivery($1)", [deliveryId]);
  };
}
