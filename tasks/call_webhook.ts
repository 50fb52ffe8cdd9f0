import type { Task } from "graphile-worker";
import { toFailure } from "./sending/failure.ts";
import { postWebhook, type WebhookRequest, type WebhookSettings } from "./sending/post-webhook.ts";

/** Makes one queued call, at least once, always with the same id. */
export function makeCallWebhook(settings: WebhookSettings = {}): Task {
  return async (payload, { job, logger, query }) => {
    const { callId } = payload as { callId: string };
    const { rows } = await query("select * from app_private.begin_webhook_call($1, $2)", [
      callId,
      job.max_attempts - job.attempts + 1,
    ]);
    if (rows.length === 0) return;

    try {
      await postWebhook(rows[0] as WebhookRequest, settings);
    } catch (thrown) {
      const { message, isPermanent, isOptOut, retryAfter } = toFailure(thrown);
      const isFinal = isPermanent || job.attempts >= job.max_attempts;
      await query("select app_private.finish_webhook_call($1, $2, $3, $4, $5)", [
        callId,
        message,
        isFinal,
        isOptOut,
        retryAfter,
      ]);
      const reason = `Webhook call ${callId} failed. ${message}`;
      if (!isFinal) throw new Error(reason, { cause: thrown });
      return logger.error(`${reason} It will not be tried again.`);
    }
    await query("select app_private.finish_webhook_call($1)", [callId]);
  };
}
