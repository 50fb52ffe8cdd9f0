import type { DocumentTypeDecoration } from "@graphql-typed-document-node/core";

/** An export of a generated file, such as `DashboardDocument`. */
export type Operation<Data, Variables> = DocumentTypeDecoration<Data, Variables>;

/** The API's catalogue, and `OFFLINE` for a request that got no answer. */
export type ErrorCode =
  | "UNAUTHENTICATED"
  | "FORBIDDEN"
  | "NOT_FOUND"
  | "TASK_LOCKED"
  | "INVALID_TRANSITION"
  | "INVALID_INPUT"
  | "INVALID_DEFINITION"
  | "CONFLICT"
  | "LIMIT_EXCEEDED"
  | "RATE_LIMITED"
  | "INTERNAL_ERROR"
  | "OFFLINE";

export class ApiError extends Error {
  readonly code: ErrorCode;
  /** The error's extensions, such as `faults`. */
  readonly details: Record<string, unknown>;

  constructor(code: ErrorCode, message = "", details: Record<string, unknown> = {}) {
    super(message);
    this.code = code;
    this.details = details;
  }
}

export const asApiError = (error: unknown): ApiError =>
  error instanceof ApiError ? error : new ApiError("INTERNAL_ERROR", String(error));

/**
 * `refused`: the API wants a sign-in. `changed`: what is on screen may be out of date.
 * `replaced`: someone else has signed in on this tab. `left`: the quick exit was taken.
 * `translated`: the provider's translations have changed.
 */
type Signal = "refused" | "changed" | "replaced" | "left" | "translated";
const signals = new EventTarget();
export const emit = (signal: Signal): void => void signals.dispatchEvent(new Event(signal));

export function listen(signal: Signal, listener: () => void): () => void {
  signals.addEventListener(signal, listener);
  return () => signals.removeEventListener(signal, listener);
}

/** Asks for the cookie sign-in. Another site cannot send this header, which is the guard against CSRF. */
export const cookieHeaders = { "x-hosthome-session": "cookie" };

/** They choose the language of errors for someone who is signed out. */
export let languageHeaders: Record<string, string> = {};

export function askForLanguage(language: string, provider = ""): void {
  languageHeaders = {
    "accept-language": language,
    "x-hosthome-provider": encodeURIComponent(provider),
  };
}

/** The JSON of any route's reply. Throws its first error. */
export function readReply<T>(text: string): T {
  let reply;
  try {
    reply = JSON.parse(text);
  } catch {
    // Not the gateway's words: a proxy's, or a Wi-Fi sign-in page.
    throw new ApiError("OFFLINE");
  }
  if (!reply.errors) return reply;
  const { message, extensions } = reply.errors[0];
  if (extensions?.code === "UNAVAILABLE") throw new ApiError("OFFLINE");
  if (extensions?.code === "UNAUTHENTICATED") emit("refused");
  throw new ApiError(extensions?.code ?? "INTERNAL_ERROR", message, extensions);
}

/** Runs a query or mutation once. Throws an `ApiError`. With `keepalive` the request outlives the page. */
export async function request<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables?: NoInfer<Variables>,
  { keepalive = false } = {},
): Promise<Data> {
  let text;
  try {
    const response = await fetch("/graphql", {
      method: "POST",
      headers: { "content-type": "application/json", ...cookieHeaders, ...languageHeaders },
      body: JSON.stringify({ query: String(operation), variables }),
      keepalive,
      signal: keepalive ? null : AbortSignal.timeout(30_000),
    });
    text = await response.text();
  } catch {
    throw new ApiError("OFFLINE");
  }
  return readReply<{ data: Data }>(text).data;
}
