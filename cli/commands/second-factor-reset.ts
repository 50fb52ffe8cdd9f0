import { UserError } from "../../formats/errors.ts";
import { withProvider, type ProviderOptions } from "../with-provider.ts";

export function resetSecondFactor(options: ProviderOptions & { email: string }): Promise<void> {
  const { provider, email } = options;
  return withProvider(options, async (client, providerId) => {
    const { rows } = await client.query(
      `select app_private.remove_second_factor(p) as removed from app_public.people p
       where p.provider_id = $1 and p.email = app_private.fold_email($2)`,
      [providerId, email],
    );
    if (rows.length === 0) throw new UserError(`Nobody at "${provider}" has the address ${email}.`);
    console.log(
      rows[0].removed
        ? `Removed the second factor of ${email}, and ended their sessions.`
        : `${email} has no second factor.`,
    );
  });
}
