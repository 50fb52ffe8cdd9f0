import { parse } from "csv-parse";
import { Readable } from "node:stream";
import { withDatabase } from "../cli/database/connect.ts";
import type { DatabaseUrls } from "../cli/database/embedded/server.ts";
import { alternate, median, type Figures, type Workload } from "./load.ts";
import * as operations from "./operations.ts";
import { signIn, type Caller } from "./people.ts";
import { progress } from "./progress.ts";
import { DATABASES, EXPORTED_RESPONSES } from "./seed/seed.ts";
import { startGateway, startServer } from "./servers.ts";

export type Results = Record<string, number | Record<string, Figures>>;

/** The operations at both sizes, against the baseline. */
export async function measureScale({ ownerUrl, gatewayUrl }: DatabaseUrls): Promise<Results> {
  await using stack = new AsyncDisposableStack();
  const stopped = <T extends { stop(): Promise<void> }>(server: T): T =>
    stack.adopt(server, () => server.stop());
  const baseline = stopped(
    await startServer("bench/baseline.ts", [], {
      GATEWAY_DATABASE_URL: withDatabase(gatewayUrl, DATABASES.baseline),
    }),
  );
  const gateways = {
    large: stopped(await startGateway(withDatabase(gatewayUrl, DATABASES.large))),
    small: stopped(await startGateway(withDatabase(gatewayUrl, DATABASES.small))),
  };
  const baselines = {
    save: { origin: baseline.origin, next: operations.baselineSave, count: 2000 },
    dashboard: { origin: baseline.origin, next: operations.baselineDashboard, count: 2000 },
  };
  const plan = [
    ["save", operations.save("goals"), "begun", 1400, baselines.save],
    ["saveNew", operations.saveNew("goals"), "begun", 1400, baselines.save],
    ["dashboard", operations.dashboard, "anyGuest", 1400, baselines.dashboard],
    ["submit", operations.submit, "readyToSubmit", 230, baselines.save],
    ["caseload", operations.caseload, "coordinator", 300, undefined],
    ["search", operations.search, "coordinator", 150, undefined],
  ] as const;

  const results: Results = {};
  const growths: number[] = [];
  const memory: number[] = [];
  for (const [name, operation, kind, count, compared] of plan) {
    progress(`Measuring ${name}`);
    const workload = async (size: "large" | "small"): Promise<Workload> => ({
      origin: gateways[size].origin,
      next: operation(await signIn(withDatabase(ownerUrl, DATABASES[size]), kind)),
      count,
    });
    const figures: Record<string, Figures> = await alternate<string>({
      large: await workload("large"),
      ...(compared && { baseline: compared }),
      small: await workload("small"),
    });
    if (compared) results[name] = figures.large.perSecond / figures.baseline.perSecond;
    results[`${name}Figures`] = figures;
    growths.push(figures.large.medianMs / figures.small.medianMs);
    memory.push(gateways.large.residentMegabytes());
  }
  return { ...results, growth: Math.max(...growths), gatewayMegabytes: Math.max(...memory) };
}

/** Long forms, and candidates among 1,000 hosts. */
export async function measureSpecial({ ownerUrl, gatewayUrl }: DatabaseUrls): Promise<Results> {
  const gateway = await startGateway(withDatabase(gatewayUrl, DATABASES.special));
  const workload = async (
    operation: (callers: Caller[]) => Workload["next"],
    kind: "anyGuest" | "coordinator",
    slug: string,
  ) => ({
    origin: gateway.origin,
    next: operation(await signIn(withDatabase(ownerUrl, DATABASES.special), kind, slug)),
    count: 200,
  });
  try {
    progress("Measuring long forms and candidates");
    const figures = await alternate({
      fields50: await workload(operations.saveNew("f0"), "anyGuest", "fields-50"),
      fields500: await workload(operations.saveNew("f0"), "anyGuest", "fields-500"),
      candidates: await workload(operations.candidates, "anyGuest", "matching"),
      caseload: await workload(operations.caseload, "coordinator", "matching"),
    });
    return {
      longForm: figures.fields50.perSecond / figures.fields500.perSecond,
      candidates: figures.caseload.perSecond / figures.candidates.perSecond,
      specialFigures: figures,
    };
  } finally {
    await gateway.stop();
  }
}

export async function measureExport({ ownerUrl, gatewayUrl }: DatabaseUrls): Promise<Results> {
  progress("Measuring an export");
  const [{ token }] = await signIn(
    withDatabase(ownerUrl, DATABASES.special),
    "coordinator",
    "homes",
  );
  const gateway = await startGateway(withDatabase(gatewayUrl, DATABASES.special));
  const samples = [gateway.residentMegabytes()];
  const sampler = setInterval(() => samples.push(gateway.residentMegabytes()), 200);
  try {
    const started = performance.now();
    const reply = await fetch(`${gateway.origin}/exports/responses/guest-application.csv`, {
      headers: { authorization: `Bearer ${token}` },
    });
    const rows = await Readable.fromWeb(reply.body!)
      .pipe(parse({ bom: true, from: 2 }))
      .reduce((count: number) => count + 1, 0);
    if (rows !== EXPORTED_RESPONSES) throw new Error(`The export has ${rows} rows.`);
    return {
      exportMegabytes: Math.max(...samples) - samples[0],
      exportSeconds: (performance.now() - started) / 1000,
    };
  } finally {
    clearInterval(sampler);
    await gateway.stop();
  }
}

/** `hosthome start` on the large database, Postgres included. Nothing else may be using the folder. */
export async function measureStart(dataDir: string): Promise<Results> {
  progress("Measuring a warm start");
  const seconds: number[] = [];
  for (let run = 0; run < 3; run++) {
    const started = performance.now();
    const server = await startServer("cli/main.ts", [
      "start",
      "--port",
      "0",
      "--data-dir",
      dataDir,
    ]);
    seconds.push((performance.now() - started) / 1000);
    await server.stop();
  }
  return { startSeconds: median(seconds) };
}
