import type { ExecutionArgs } from "postgraphile/graphql";
import type { Refusal } from "../errors.ts";
import { findTooCostly } from "./cost.ts";
import { findUnstorable } from "./storable.ts";

/** The checks that depend on variables, and so cannot be remembered with the document. */
export function refuseRequest(args: ExecutionArgs): Refusal | undefined {
  return findUnstorable(args.variableValues) ?? findTooCostly(args);
}
