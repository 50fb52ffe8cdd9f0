import type { Task } from "graphile-worker";
import type { MailLook } from "./sending/letter.ts";
import type { SendMail } from "./sending/mailer.ts";
import { type SmtpError, toMailFailure } from "./sending/smtp.ts";

/** Sends one queued message, at least once: a crash after sending repeats it with the same id. */
export function makeDeliver(send: SendMail, publicUrl: string): Task {
  return async (payload, { job, logger, query, abortSignal }) => {
    const { deliveryId } = payload as { deliveryId: string };
    const { rows } = await query("select * from app_private.begin_delivery($1, $2)", [
      deliveryId,
      publicUrl,
    ]);
    if (rows.length === 0) return;

    const [{ to_address, to_name, from_name, reply_to: replyTo, subject, body, calendar }] = rows;
    const [look] = (await query<MailLook>("select * from app_private.mail_look($1)", [deliveryId]))
      .rows;
    let isInFolder: boolean;
    try {
      const to = { name: to_name, address: to_address };
      const mail = { id: deliveryId, to, fromName: from_name, replyTo, subject, body, calendar };
      isInFolder = (await send({ ...mail, look }, abortSignal)) === "folder";
    } catch (thrown) {
      const error = thrown as SmtpError;
      const { message, isPermanent, serviceFault } = toMailFailure(error);
      const isFinal = isPermanent || job.attempts >= job.max_attempts;
      await query("select app_private.finish_delivery($1, $2, $3, $4)", [
        deliveryId,
        message,
        isFinal,
        serviceFault,
      ]);
      // The queue logs what is thrown, so the server's words, which name the recipient, stay out.
      const reason = `Delivery ${deliveryId} failed (${error.responseCode ?? error.code}).`;
      if (!isFinal) throw new Error(reason, { cause: thrown });
      return logger.error(`${reason} It will not be tried again.`);
    }
    await query("select app_private.finish_delivery($1, written_to_folder => $2)", [
      deliveryId,
      isInFolder,
    ]);
  };
}
