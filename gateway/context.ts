import { AsyncLocalStorage } from "node:async_hooks";
import type { Words } from "../formats/languages/shared/template.ts";

/** What the pool, the log and the error formatter need to know of the request that they serve. */
export interface RequestContext {
  id: string;
  /** The client's address, or its network for IPv6. */
  address: string;
  /** Whom limits are charged to: the person signed in, or else the address. */
  caller: string;
  /** The code of its first error. */
  errorCode?: string;
  /** Set once it has failed, unless its caller reads English. */
  wording?: { language: string; words: Words };
  startedSession?: boolean;
}

export const requestContext = new AsyncLocalStorage<RequestContext>();
