import { createHmac } from "node:crypto";
import { anyAdmin, anyone, anyStaff, CLOSED } from "../personas.ts";

export const relations = {
  "app_private.twilio_signing": CLOSED,
  "app_private.twilio_callbacks": CLOSED,
  "app_private.sms_stops": CLOSED,
};

export const functions = {
  "app_public.retry_deliveries": [anyStaff, ""],
  "app_public.retry_webhook_calls": [anyAdmin, ""],
  // Only a signature opens it, whoever is signed in.
  "app_hidden.receive_from_twilio": [[], "'/twilio/inbound', '[]', 'made up'"],
};

const post = (signature) => ({ method: "POST", headers: { "x-twilio-signature": signature } });
const signed = createHmac("sha1", "made-up-token")
  .update("https://homes.example.org/twilio/inbound")
  .digest("base64");

export const routes = {
  "/twilio": [
    [[], "'/twilio/inbound'", post("made up")],
    [[], "'/twilio/status/' || gen_random_uuid() || '/1'", post(signed)],
    [anyone, "'/twilio/inbound'", post(signed)],
  ],
};
