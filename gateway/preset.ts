import {
  PgSimplifyInflectionPlugin,
  PgSimplifyInflectionPreset,
} from "@graphile/simplify-inflection";
import type pg from "pg";
import { PostGraphileAmberPreset } from "postgraphile/presets/amber";
import { createPgService } from "./database.ts";
import { AtMostOnePlugin } from "./schema/at-most-one.ts";
import { DescriptionsPlugin } from "./schema/descriptions.ts";
import { makeExtensionsPlugin, noExtensions, type ExtensionCatalog } from "./schema/extensions.ts";
import { FiltersPreset } from "./schema/filters.ts";
import { IdsPlugin } from "./schema/ids.ts";
import { InterfaceRowsPlugin } from "./schema/interface-rows.ts";
import { NamesPlugin } from "./schema/names.ts";
import { NonNullListsPlugin } from "./schema/non-null-lists.ts";
import { OrderPlugin } from "./schema/order.ts";
import { PageLimitPlugin } from "./schema/page-limit.ts";
import { RelationsPlugin } from "./schema/relations.ts";
import { ResultColumnsPlugin } from "./schema/result-columns.ts";
import { SecretChecksPlugin } from "./schema/secret-checks.ts";
import { SessionCookiePlugin } from "./schema/session-cookie.ts";
import { SubscriptionsPlugin } from "./schema/subscriptions.ts";
import { SubtypeFieldsPlugin } from "./schema/subtype-fields.ts";
import { ValueListsPlugin } from "./schema/value-lists.ts";

/** It renames fields of plugins that are disabled below, and would print a warning for each. */
const { inflection } = PgSimplifyInflectionPlugin;
const renamed = Object.keys(inflection!.replace!) as (keyof GraphileBuild.Inflection)[];
const simplifyInflection: GraphileConfig.Preset = {
  ...PgSimplifyInflectionPreset,
  plugins: [
    {
      ...PgSimplifyInflectionPlugin,
      inflection: { ...inflection, ignoreReplaceIfNotExists: renamed },
    },
  ],
};

/** How app_public and the extensions become a GraphQL schema. The login's grants decide what is in it. */
export function makeSchemaPreset(
  pool: pg.Pool,
  extensions: ExtensionCatalog = noExtensions,
): GraphileConfig.Preset {
  const service = createPgService(pool);
  return {
    extends: [PostGraphileAmberPreset, simplifyInflection, FiltersPreset],
    plugins: [
      IdsPlugin,
      NamesPlugin,
      makeExtensionsPlugin(extensions),
      RelationsPlugin,
      AtMostOnePlugin,
      SubtypeFieldsPlugin,
      InterfaceRowsPlugin,
      OrderPlugin,
      PageLimitPlugin,
      NonNullListsPlugin,
      ValueListsPlugin,
      ResultColumnsPlugin,
      SecretChecksPlugin,
      SessionCookiePlugin,
      SubscriptionsPlugin,
      DescriptionsPlugin,
    ],
    disablePlugins: [
      // A clash of names must stop the build, not drop a field.
      "SwallowErrorsPlugin",
      // Every change is a function.
      "PgMutationCreatePlugin",
      "PgMutationUpdateDeletePlugin",
      "PgMutationPayloadEdgePlugin",
      // `person(id)` takes a node id too.
      "NodeAccessorPlugin",
      "QueryQueryPlugin",
    ],
    pgServices: [{ ...service, schemas: [...service.schemas!, ...extensions.schemas] }],
    gather: { pgStrictFunctions: true, installWatchFixtures: false },
    schema: { pgForbidSetofFunctionsToReturnNull: true },
  };
}
