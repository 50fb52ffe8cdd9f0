import type { PgSelectSingleStep } from "postgraphile/@dataplan/pg";
import { constant, context, lambda, sideEffect, type ObjectStep } from "postgraphile/grafast";
import type { Step } from "postgraphile/grafast";
import { requestContext } from "../context.ts";
import { functionOf, tagValues } from "./functions.ts";

/** What the reply must do to the cookie: hold a new token, go (null), or stay (undefined). */
export interface SessionCookie {
  token?: string | null;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace Grafast {
    interface Context {
      /** Present when the client asked for cookie sign-in. */
      sessionCookie?: SessionCookie;
    }
  }
}

type Cookie = SessionCookie | undefined;

function keepToken([cookie, token]: readonly [Cookie, unknown]): void {
  if (typeof token !== "string") return;
  if (cookie) cookie.token = token;
  const request = requestContext.getStore();
  if (request) request.startedSession = true;
}

function dropToken([cookie]: readonly [Cookie, unknown]): void {
  if (cookie) cookie.token = null;
}

export const SessionCookiePlugin: GraphileConfig.Plugin = {
  name: "SessionCookiePlugin",
  description: "Moves a new session's token from the reply to the cookie, for clients that ask.",
  schema: {
    hooks: {
      GraphQLObjectType_fields_field(field, build, { scope, Self }) {
        const { plan } = field;
        if (Self.name === "Session" && scope.fieldName === "token") {
          return {
            ...field,
            plan: (...args) =>
              lambda(
                [context().get("sessionCookie"), plan!(...args) as Step],
                ([cookie, token]) => (cookie ? null : token),
                true,
              ),
          };
        }

        const resource = scope.isRootMutation ? functionOf(build, scope) : undefined;
        const starts = resource?.codec.name === "session";
        if (!starts && tagValues(resource, "endsSession").length === 0) return field;
        return {
          ...field,
          plan(...args) {
            const $payload = plan!(...args) as ObjectStep<{ result: PgSelectSingleStep }>;
            const $token = starts ? $payload.get("result").get("token") : constant(null);
            sideEffect([context().get("sessionCookie"), $token], starts ? keepToken : dropToken);
            return $payload;
          },
        };
      },
    },
  },
};
