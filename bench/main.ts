import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Command } from "commander";
import { withClient } from "../cli/database/connect.ts";
import { openEmbedded } from "../cli/database/embedded/server.ts";
import type { Figures } from "./load.ts";
import {
  measureExport,
  measureScale,
  measureSpecial,
  measureStart,
  type Results,
} from "./measurements.ts";
import { seed } from "./seed/seed.ts";

// [key, what it is, whether more is better, the target]
const targets = [
  ["save", "SaveFormResponse / baseline (a)", true, 0.6],
  ["saveNew", "The same, answering or clearing a question", true, 0.6],
  ["dashboard", "Dashboard / baseline (b)", true, 0.8],
  ["submit", "SubmitFormResponse / baseline (a)", true, 0.35],
  ["growth", "Worst median at 100,000 people / at 10,000", false, 1.3],
  ["longForm", "A save on 500 fields / on 50", false, 10],
  ["candidates", "Candidates among 1,000 hosts / a caseload page", false, 3],
  ["exportMegabytes", "Growth in MB while exporting 50,000 responses", false, 100],
  ["gatewayMegabytes", "Gateway under load, in MB", false, 400],
  ["startSeconds", "Warm start, in seconds", false, 3],
] as const;

function report(results: Results): void {
  const groups = Object.entries(results).filter(([, value]) => typeof value === "object");
  console.table(
    Object.fromEntries(
      groups.flatMap(([group, figures]) =>
        Object.entries(figures as Record<string, Figures>).map(
          ([name, { perSecond, medianMs }]) => [
            `${group.replace("Figures", "")}: ${name}`,
            {
              "requests a second": Math.round(perSecond),
              "median ms": Number(medianMs.toFixed(1)),
            },
          ],
        ),
      ),
    ),
  );
  console.table(
    Object.fromEntries(
      targets.map(([key, label, moreIsBetter, target]) => {
        const measured = results[key] as number;
        return [
          label,
          {
            measured: Number(measured.toFixed(2)),
            target,
            met: moreIsBetter ? measured >= target : measured <= target,
          },
        ];
      }),
    ),
  );
}

const options = new Command("bench")
  .description("Measures Hosthome against its targets: see docs/operate/performance.md")
  .option("--json", "print one JSON object")
  .option("--data-dir <dir>", "keep the seeded data here, for profiling")
  .parse()
  .opts<{ json?: boolean; dataDir?: string }>();

const dataDir = options.dataDir
  ? resolve(options.dataDir)
  : mkdtempSync(join(tmpdir(), "hosthome-bench-"));
if (!options.dataDir) chmodSync(dataDir, 0o711);

try {
  const results: Results = {};
  const server = await openEmbedded(dataDir);
  // Postgres runs detached, and would outlive an interrupted run.
  process.once("SIGINT", () => void server.release());
  try {
    await seed(server);
    for (const measure of [measureScale, measureSpecial, measureExport])
      Object.assign(results, await measure(server));
    // A start must not have to work off the PDFs and mail of the submissions above.
    await withClient(server.ownerUrl, (db) =>
      db.query("delete from graphile_worker._private_jobs"),
    );
  } finally {
    await server.release();
  }
  Object.assign(results, await measureStart(dataDir));
  if (options.json) console.log(JSON.stringify(results));
  else report(results);
} finally {
  if (!options.dataDir) rmSync(dataDir, { recursive: true, force: true });
}
