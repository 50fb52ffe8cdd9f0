import type { Context } from "../context.ts";
import { withClient } from "../database/connect.ts";
import { requireMigrated } from "../database/migrate.ts";
import { openDatabase } from "../database/open.ts";
import { UserError } from "../errors.ts";

export async function run(
  context: Context,
  { provider, email }: { provider: string; email: string },
): Promise<void> {
  const { ownerUrl } = await openDatabase(context);
  await requireMigrated(ownerUrl);
  const { rows } = await withClient(ownerUrl, (client) =>
    client.query(
      `select app_private.remove_second_factor(p) as removed
       from app_public.people p join app_public.providers o on o.id = p.provider_id
       where o.slug = $1 and p.email = app_private.fold_email($2)`,
      [provider, email],
    ),
  );
  if (rows.length === 0) throw new UserError(`Nobody at "${provider}" has the address ${email}.`);
  console.log(
    rows[0].removed
      ? `Removed the second factor of ${email}, and ended their sessions.`
      : `${email} has no second factor.`,
  );
}
