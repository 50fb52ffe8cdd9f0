import type { Task } from "graphile-worker";
import { SendFailure, toFailure } from "./sending/failure.ts";
import { sendText, type TwilioSettings } from "./sending/twilio.ts";

/** Sends one queued text message, at least once. */
export function makeSendSms(twilio: TwilioSettings | undefined, publicUrl: string): Task {
  return async (payload, { job, logger, query }) => {
    const { deliveryId } = payload as { deliveryId: string };
    const { rows } = await query("select * from app_private.begin_sms($1, $2)", [
      deliveryId,
      publicUrl,
    ]);
    if (rows.length === 0) return;

    try {
      if (!twilio)
        throw new SendFailure("This server has no Twilio settings.", { isPermanent: true });
      await sendText(twilio, rows[0].to_number, rows[0].body);
    } catch (thrown) {
      const { message, isPermanent, isOptOut } = toFailure(thrown);
      const isFinal = isPermanent || job.attempts >= job.max_attempts;
      if (isOptOut) await query("select app_private.stop_sms($1)", [deliveryId]);
      await query("select app_private.finish_delivery($1, $2, $3)", [deliveryId, message, isFinal]);
      const reason = `Delivery ${deliveryId} failed. ${message}`;
      if (!isFinal) throw new Error(reason, { cause: thrown });
      return logger.error(`${reason} It will not be tried again.`);
    }
    await query("select app_private.finish_delivery($1)", [deliveryId]);
  };
}
