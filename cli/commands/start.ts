import { checkCanListen } from "../address.ts";
import type { Context } from "../context.ts";
import { connect, withClient } from "../database/connect.ts";
import { migrate } from "../database/migrate.ts";
import { openDatabase } from "../database/open.ts";
import { describeDemo, ensureDemo } from "../demo/demo.ts";
import { needsDemo } from "../demo/hmis.ts";
import { readBundled, readExtensions } from "../extensions/folder.ts";
import { requireGatewayUrl, serve, servesPortal } from "./gateway.ts";
import { describeMail, work } from "./worker.ts";

export async function run(
  context: Context,
  { demo, watch }: { demo?: boolean; watch?: boolean },
): Promise<void> {
  const { settings } = context;
  let isStopping = false;
  void context.stopRequested.then(() => (isStopping = true));

  await checkCanListen(settings);
  const extensions = readExtensions(settings);
  const database = await openDatabase(context);
  const { ownerUrl } = database;
  // A wrong DATABASE_URL is the first thing to hear of, before a missing GATEWAY_DATABASE_URL.
  await (await connect(ownerUrl)).end();
  const gatewayUrl = requireGatewayUrl(database);

  const hasOwn = extensions.some(({ name }) => name === "hmis");
  if (demo && !hasOwn && (await withClient(ownerUrl, needsDemo)))
    extensions.unshift(readBundled("hmis"));
  await migrate(ownerUrl, { gatewayUrl, extensions });
  if (isStopping) return;
  const signIns = demo
    ? await withClient(ownerUrl, (client) => ensureDemo(client, settings, { withHistory: true }))
    : null;
  if (isStopping) return;
  const origin = await serve(context, gatewayUrl, { graphiql: demo, watch: demo || watch });
  await work(context, ownerUrl, settings.PUBLIC_URL ?? origin);

  const lines = [
    "Hosthome is running.",
    ...(servesPortal(settings) ? [`  Portal    ${origin}/`] : []),
    `  GraphQL   ${origin}/graphql`,
    ...(demo ? [`  GraphiQL  ${origin}/graphiql`] : []),
    `  Database  ${settings.DATABASE_URL ? "DATABASE_URL" : `embedded, in ${settings.HOSTHOME_DATA_DIR}`}`,
    `  Mail      ${describeMail(settings)}`,
    ...(demo ? ["", describeDemo(signIns)] : []),
    "",
    "Press Ctrl-C to stop.",
  ];
  console.log(lines.join("\n"));
  await context.stopRequested;
}
