import { UserError } from "../../formats/errors.ts";
import { withClient } from "./connect.ts";
import { requireMigrated } from "./migrate.ts";
import { refusePowerfulLogin } from "./roles.ts";

/** Refuses a login that can do too much or too little, and a database of another version. */
export async function checkGatewayLogin(gatewayUrl: string): Promise<void> {
  await withClient(
    gatewayUrl,
    async (client) => {
      const { rows } = await client.query(
        "select session_user as login, has_schema_privilege(to_regnamespace('app_public'), 'usage') as allowed",
      );
      await refusePowerfulLogin(client, rows[0].login);
      if (!rows[0].allowed) {
        throw new UserError(
          `GATEWAY_DATABASE_URL cannot use the API. Run "hosthome migrate" on its database, with it set.`,
        );
      }
    },
    "GATEWAY_DATABASE_URL",
  );
  await requireMigrated(gatewayUrl);
}
