import { makeIntrospectionQuery } from "postgraphile/graphile-build-pg/pg-introspection";

const STOCK = makeIntrospectionQuery();
const NARROW = STOCK.replace(
  "where nspname <> 'information_schema'",
  "$& and nspname not in ('reporting', 'app_private', 'app_hidden', 'graphile_worker', 'graphile_migrate')",
);

/**
 * PostGraphile reads the whole catalog, and has no option to read less. `reporting` grows with every
 * form version that anyone publishes, so starting would get slower and slower. This edits the text of
 * its query, and test/structure/internals.test.ts checks that the edit still takes.
 */
export const narrowIntrospection = (text: string): string => (text === STOCK ? NARROW : text);
