import type pg from "pg";
import { Refusal } from "../errors.ts";
import type { Handler } from "./respond.ts";
import { makeHandler, readBody } from "./transfer.ts";

const escapeXml = (text: string): string =>
  text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Serves Twilio's callbacks: replies, and reports on a text. The database checks their signature. */
export function makeTwilioHandler(pool: pg.Pool): Handler {
  return makeHandler(pool, {
    method: "POST",
    path: /^\/twilio\/(inbound|status\/[\w-]+\/\d+)$/,
    async serve(exchange) {
      const { request, response, query } = exchange;
      const parameters = [...new URLSearchParams((await readBody(exchange, 0.1)).toString())];
      if (parameters.flat().some((text) => text.includes("\0"))) {
        throw new Refusal("INVALID_INPUT", "A parameter holds a null character.");
      }
      const { answer } = await query(
        "select app_hidden.receive_from_twilio($1, $2, $3) as answer",
        [request.url, JSON.stringify(parameters), request.headers["x-twilio-signature"]],
      );
      const message = answer ? `<Message>${escapeXml(answer)}</Message>` : "";
      response.writeHead(200, { "content-type": "text/xml; charset=utf-8" });
      response.end(`<?xml version="1.0" encoding="UTF-8"?><Response>${message}</Response>`);
    },
  });
}
