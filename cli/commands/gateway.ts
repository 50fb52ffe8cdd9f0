import { existsSync } from "node:fs";
import { join } from "node:path";
import proxyaddr from "proxy-addr";
import { startGateway } from "../../gateway/server.ts";
import { checkCanListen, rememberPublicUrl } from "../address.ts";
import type { Context } from "../context.ts";
import { withClient } from "../database/connect.ts";
import { checkGatewayLogin } from "../database/gateway-login.ts";
import { requireMigrated } from "../database/migrate.ts";
import { openExistingDatabase, type Database } from "../database/open.ts";
import { UserError } from "../../formats/errors.ts";
import { loadPresets } from "../extensions/code.ts";
import { readExtensions } from "../extensions/folder.ts";
import { compareWithInstalled, describeUnlisted, howToSettle } from "../extensions/installed.ts";
import { openMetrics } from "../metrics.ts";
import { loadPreset } from "../operator-config.ts";
import { isCheckout, portalFolder } from "../paths.ts";
import type { Settings } from "../settings.ts";

export function requireGatewayUrl({ gatewayUrl }: Database): string {
  if (gatewayUrl) return gatewayUrl;
  throw new UserError(
    "Set GATEWAY_DATABASE_URL too: the same database with a new login, which migrating creates.",
  );
}

export function servesPortal({ HOSTHOME_PORTAL }: Settings): boolean {
  return HOSTHOME_PORTAL === "on" && existsSync(join(portalFolder, "index.html"));
}

function findPortal({ settings, logger }: Context): string | undefined {
  if (servesPortal(settings)) return portalFolder;
  if (settings.HOSTHOME_PORTAL === "off") return;
  logger.warn('The portal is not built, so there are no pages. Run "npm run portal".');
}

/** A preset may hold a guard, so no gateway runs without one that is installed. */
async function loadAdditions(
  settings: Settings,
  gatewayUrl: string,
): Promise<GraphileConfig.Preset> {
  const listed = readExtensions(settings);
  const unlisted = await withClient(gatewayUrl, (client) => compareWithInstalled(client, listed));
  const name = unlisted.find(({ hasPreset }) => hasPreset)?.name;
  if (name) {
    throw new UserError(
      `${describeUnlisted(name)} The gateway needs its preset. ${howToSettle(name)}`,
    );
  }
  const own = settings.HOSTHOME_CONFIG ? [await loadPreset(settings.HOSTHOME_CONFIG)] : [];
  return { extends: [...(await loadPresets(listed)), ...own] };
}

/** Serves until the command ends. Returns the address it listens on, without a path. */
export async function serve(
  context: Context,
  gatewayUrl: string,
  { graphiql = false, watch = false } = {},
): Promise<string> {
  const { settings, logger, cleanup } = context;
  await checkGatewayLogin(gatewayUrl);
  const gateway = await startGateway({
    databaseUrl: gatewayUrl,
    listenUrl: settings.GATEWAY_LISTEN_URL,
    publicUrl: settings.PUBLIC_URL,
    corsOrigins: settings.CORS_ORIGINS,
    preset: await loadAdditions(settings, gatewayUrl),
    host: settings.HOST,
    port: settings.PORT,
    graphiql,
    watch: watch || (isCheckout && process.env.NODE_ENV !== "production"),
    portalFolder: findPortal(context),
    rateLimit: settings.HOSTHOME_RATE_LIMIT === "on",
    isProxy: settings.TRUSTED_PROXIES && proxyaddr.compile(settings.TRUSTED_PROXIES),
    poolSize: settings.GATEWAY_POOL_SIZE,
    metrics: await openMetrics(context),
    logger,
  });
  cleanup.defer(() => gateway.stop());
  const origin = gateway.url;
  // With an external database the gateway needs no folder, and may have nowhere to write.
  if (!settings.GATEWAY_DATABASE_URL) rememberPublicUrl(settings, settings.PUBLIC_URL ?? origin);
  return origin;
}

async function embeddedGatewayUrl(context: Context): Promise<string> {
  const database = await openExistingDatabase(context);
  const gatewayUrl = requireGatewayUrl(database);
  await requireMigrated(database.ownerUrl);
  return gatewayUrl;
}

export async function run(context: Context, { watch }: { watch?: boolean }): Promise<void> {
  await checkCanListen(context.settings);
  // A gateway's machine should not have to know the owner's password.
  const gatewayUrl = context.settings.GATEWAY_DATABASE_URL ?? (await embeddedGatewayUrl(context));
  const origin = await serve(context, gatewayUrl, { watch });
  console.log(`The gateway is running at ${origin}/graphql`);
  await context.stopRequested;
}
