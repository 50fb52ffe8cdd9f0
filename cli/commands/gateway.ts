import { existsSync } from "node:fs";
import { join } from "node:path";
import proxyaddr from "proxy-addr";
import { startGateway } from "../../gateway/server.ts";
import { checkCanListen, rememberPublicUrl } from "../address.ts";
import type { Context } from "../context.ts";
import { checkGatewayLogin } from "../database/gateway-login.ts";
import { requireMigrated } from "../database/migrate.ts";
import { openExistingDatabase, type Database } from "../database/open.ts";
import { UserError } from "../errors.ts";
import { openMetrics } from "../metrics.ts";
import { loadPreset } from "../operator-config.ts";
import { portalFolder } from "../paths.ts";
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

/** Serves until the command ends. Returns the address it listens on, without a path. */
export async function serve(
  context: Context,
  gatewayUrl: string,
  graphiql = false,
): Promise<string> {
  const { settings, logger, cleanup } = context;
  await checkGatewayLogin(gatewayUrl);
  const gateway = await startGateway({
    databaseUrl: gatewayUrl,
    listenUrl: settings.GATEWAY_LISTEN_URL,
    publicUrl: settings.PUBLIC_URL,
    corsOrigins: settings.CORS_ORIGINS,
    preset: settings.HOSTHOME_CONFIG ? await loadPreset(settings.HOSTHOME_CONFIG) : undefined,
    host: settings.HOST,
    port: settings.PORT,
    graphiql,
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

export async function run(context: Context): Promise<void> {
  await checkCanListen(context.settings);
  // A gateway's machine should not have to know the owner's password.
  const gatewayUrl = context.settings.GATEWAY_DATABASE_URL ?? (await embeddedGatewayUrl(context));
  console.log(`The gateway is running at ${await serve(context, gatewayUrl)}/graphql`);
  await context.stopRequested;
}
