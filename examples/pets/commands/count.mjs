import { stdout } from "node:process";

export default async function count({ args: [slug], client }) {
  if (!slug) throw new Error("Give a provider's slug.");
  const { rows } = await client.query(
    `select count(*) from ext_pets.pets t join app_public.providers p on p.id = t.provider_id where p.slug = $1`,
    [slug],
  );
  stdout.write(`Pets at ${slug}: ${rows[0].count}\n`);
}
