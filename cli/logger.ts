import { destination, pino, stdTimeFunctions, type Logger } from "pino";

/** JSON lines on standard error, which leaves standard output to what a command prints. */
export function createLogger(level: string): Logger {
  return pino(
    {
      level,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // Postgres quotes rows and arguments in these fields, and they may be someone's answers.
      redact: { paths: ["err.detail", "err.where", "err.internalQuery"], remove: true },
    },
    destination({ dest: process.stderr.fd, sync: true }),
  );
}
