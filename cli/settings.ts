import { existsSync, readFileSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { parse } from "dotenv";
import proxyaddr from "proxy-addr";
import { z } from "zod";
import { UserError } from "../formats/errors.ts";
import { withDriverTls } from "./database/tls.ts";

function url(protocol: RegExp, example: string) {
  const isValid = (text: string): boolean => protocol.test(URL.parse(text)?.protocol ?? "");
  return z.string().refine(isValid, `must be a URL such as ${example}`);
}

function wholeNumber(min: number, max: number) {
  const isValid = (text: string): boolean => /^\d+$/.test(text) && +text >= min && +text <= max;
  return z.string().refine(isValid, `must be a number from ${min} to ${max}`).transform(Number);
}

function areNetworks(networks: string[]): boolean {
  try {
    return !!proxyaddr.compile(networks);
  } catch {
    return false;
  }
}

const host = z
  .string()
  .regex(/^([\w.-]+|[\da-f.]*:[\da-f.]*:[\da-f:.]*)$/i, "must be a host name or an IP address")
  .default("127.0.0.1");
const list = z.string().transform((text) => text.split(/[\s,]+/).filter(Boolean));
const isOrigin = (text: string): boolean =>
  /^https?:\/\/[^/*?#@]+\/?$/i.test(text) && URL.canParse(text);
const postgresUrl = url(
  /^postgres(ql)?:$/,
  "postgres://user:password@host:5432/database",
).transform(withDriverTls);
const permission = z.enum(["refuse", "allow"], "must be refuse or allow").default("refuse");
const twilioKey = ["TWILIO_API_KEY_SID", "TWILIO_API_KEY_SECRET"] as const;
const logLevels = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;

/** Every setting, under its name in the environment. `.env.example` describes each. */
export const settingsSchema = z.object({
  DATABASE_URL: postgresUrl.optional(),
  GATEWAY_DATABASE_URL: postgresUrl.optional(),
  GATEWAY_LISTEN_URL: postgresUrl.optional(),
  SHADOW_DATABASE_URL: postgresUrl.optional(),
  ROOT_DATABASE_URL: postgresUrl.optional(),
  HOSTHOME_DATA_DIR: z
    .string()
    .min(1, "must name a folder")
    .default("data")
    .transform((folder) => resolve(folder)),
  BACKUP_DIR: z
    .string()
    .transform((folder) => resolve(folder))
    .optional(),
  BACKUP_RECIPIENTS: list
    .refine(
      (keys) => keys.length > 0 && keys.every((key) => /^age1[a-z\d]+$/.test(key)),
      "must list public keys, which start with age1",
    )
    .optional(),
  BACKUP_HOUR: wholeNumber(0, 23).default(3),
  BACKUP_KEEP: wholeNumber(1, 3650).default(30),
  HOST: host,
  PORT: wholeNumber(0, 65535).default(4000),
  METRICS_HOST: host,
  METRICS_PORT: wholeNumber(0, 65535).optional(),
  GATEWAY_POOL_SIZE: wholeNumber(4, 500).default(10),
  JOB_LEASE_SECONDS: wholeNumber(2, 3600).default(20),
  TRUSTED_PROXIES: list
    .refine(areNetworks, "must list addresses or networks such as 127.0.0.1,10.0.0.0/8")
    .optional(),
  PUBLIC_URL: url(/^https?:$/, "https://homes.example.org")
    .refine((text) => !/[?#]/.test(text), "must have no ? or # part")
    .transform((text) => text.replace(/\/+$/, ""))
    .optional(),
  CORS_ORIGINS: list
    .refine((list) => list.every(isOrigin), "must list origins such as https://app.example.org")
    .transform((list) => list.map((text) => new URL(text).origin))
    .optional(),
  HOSTHOME_CONFIG: z.string().optional(),
  HOSTHOME_EXTENSIONS: z
    .string()
    .default("")
    .transform((text) => text.replaceAll(delimiter, ",").split(","))
    .transform((folders) => folders.flatMap((each) => (each.trim() ? resolve(each.trim()) : []))),
  SMTP_URL: url(/^smtps?:$/, "smtp://user:password@host:587").optional(),
  SMTP_CLEARTEXT: permission,
  MAIL_FROM: z
    .string()
    .regex(
      /^([^\s@<>]+@[^\s@<>]+|[^<>\r\n]*<[^\s@<>]+@[^\s@<>]+>)$/,
      "must be an address such as Hosthome <no-reply@example.org>",
    )
    .default("Hosthome <no-reply@localhost>"),
  TWILIO_ACCOUNT_SID: z
    .string()
    .regex(/^AC\w+$/, "must be an account SID, which starts with AC")
    .optional(),
  TWILIO_AUTH_TOKEN: z.string().optional(),
  TWILIO_API_KEY_SID: z
    .string()
    .regex(/^SK\w+$/, "must be an API key's SID, which starts with SK")
    .optional(),
  TWILIO_API_KEY_SECRET: z.string().optional(),
  TWILIO_FROM: z
    .string()
    .regex(
      /^(\+\d{7,15}|MG[\da-fA-F]{32})$/,
      "must be a number such as +12025550143, or a messaging service's SID",
    )
    .optional(),
  TWILIO_BASE_URL: url(/^https?:$/, "https://api.twilio.com")
    .transform((text) => text.replace(/\/+$/, ""))
    .default("https://api.twilio.com"),
  WEBHOOK_PRIVATE_ADDRESSES: permission,
  WEBHOOK_REDIRECTS: permission,
  LOG_LEVEL: z.enum(logLevels, `must be one of ${logLevels.join(", ")}`).default("info"),
  HOSTHOME_PORTAL: z.enum(["on", "off"], "must be on or off").default("on"),
  HOSTHOME_RATE_LIMIT: z.enum(["on", "off"], "must be on or off").default("on"),
});

export type Settings = z.output<typeof settingsSchema>;

const flagOf = { HOSTHOME_DATA_DIR: "--data-dir", HOST: "--host", PORT: "--port" };

export interface SettingFlags {
  dataDir?: string;
  host?: string;
  port?: string;
}

function requireWholeTwilioLogin(settings: Settings): Settings {
  const secrets = twilioKey.some((name) => settings[name])
    ? twilioKey
    : (["TWILIO_AUTH_TOKEN"] as const);
  const twilioLogin = ["TWILIO_ACCOUNT_SID", ...secrets, "TWILIO_FROM"] as const;
  const missing = twilioLogin.filter((name) => !settings[name]);
  if (missing.length === 0 || missing.length === twilioLogin.length) return settings;
  throw new UserError(`${missing.join(" and ")} must be set too, to send text messages.`);
}

function requireWholeBackupPlan(settings: Settings): Settings {
  if (!settings.BACKUP_DIR === !settings.BACKUP_RECIPIENTS) return settings;
  const missing = settings.BACKUP_DIR ? "BACKUP_RECIPIENTS" : "BACKUP_DIR";
  throw new UserError(`${missing} must be set too, to make backups: docs/operate/backups.md.`);
}

/** Flags win over the environment, which wins over `.env`. An empty variable counts as unset. */
export function loadSettings({ dataDir, host, port }: SettingFlags = {}): Settings {
  const file = existsSync(".env") ? parse(readFileSync(".env")) : {};
  const variables = Object.entries({ ...file, ...process.env }).filter(([, value]) => value);
  const flags = Object.entries({ HOSTHOME_DATA_DIR: dataDir, HOST: host, PORT: port }).filter(
    ([, value]) => value !== undefined,
  );
  const result = settingsSchema.safeParse(Object.fromEntries([...variables, ...flags]));
  if (result.success) return requireWholeBackupPlan(requireWholeTwilioLogin(result.data));

  // The value is left out of the message, since it may hold a password.
  const faults = result.error.issues.map(({ path: [name], message }) => {
    const isFlag = flags.some(([key]) => key === name);
    return `${isFlag ? flagOf[name as keyof typeof flagOf] : String(name)} ${message}`;
  });
  throw new UserError(`${faults.join("; ")}.`);
}
