import type pg from "pg";
import { loadProgram } from "./program.ts";

export interface NewProvider {
  slug: string;
  name: string;
  adminEmail: string;
  adminName?: string;
  country: string;
  language: string;
  timeZone: string;
}

export interface Provider {
  id: string;
  slug: string;
  name: string;
}

/** Adds a provider with the default programme, and queues its admin's invitation. */
export async function createProvider(
  client: pg.ClientBase,
  provider: NewProvider,
): Promise<Provider> {
  const { slug, name, adminEmail, adminName, country, language, timeZone } = provider;
  const { rows } = await client.query<Provider>(
    "select id, slug, name from app_private.create_provider($1, $2, $3, $4, $5, $6, $7, $8)",
    [slug, name, adminEmail, loadProgram(), adminName, country, language, timeZone],
  );
  return rows[0];
}
