import type { Task } from "graphile-worker";
import type pg from "pg";
import { SendFailure, toFailure } from "./sending/failure.ts";
import { sendText, signedBaseUrls, takesCallbacks, type TwilioSettings } from "./sending/twilio.ts";

/** Gives the database what it needs to check Twilio's callbacks, so that no gateway holds the token. */
export async function prepareCallbacks(
  pool: pg.Pool,
  twilio: TwilioSettings,
  publicUrl: string,
): Promise<void> {
  await pool.query("select app_private.set_twilio_signing($1, $2)", [
    takesCallbacks(twilio, publicUrl) ? twilio.authToken : null,
    signedBaseUrls(publicUrl),
  ]);
}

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
      const [{ to_number: to, body, attempt }] = rows;
      const statusCallback = takesCallbacks(twilio, publicUrl)
        ? `${publicUrl}/twilio/status/${deliveryId}/${attempt}`
        : undefined;
      await sendText(twilio, { to, body, statusCallback });
    } catch (thrown) {
      const { message, isPermanent, isOptOut, serviceFault } = toFailure(thrown);
      const isFinal = isPermanent || job.attempts >= job.max_attempts;
      if (isOptOut) await query("select app_private.stop_sms($1)", [deliveryId]);
      await query("select app_private.finish_delivery($1, $2, $3, $4)", [
        deliveryId,
        message,
        isFinal,
        serviceFault,
      ]);
      const reason = `Delivery ${deliveryId} failed. ${message}`;
      if (!isFinal) throw new Error(reason, { cause: thrown });
      return logger.error(`${reason} It will not be tried again.`);
    }
    await query("select app_private.finish_delivery($1)", [deliveryId]);
  };
}
