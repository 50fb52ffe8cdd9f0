import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";

export const CONNECTIONS = 16;

export interface Call {
  token: string;
  query: string;
  variables?: object;
  /** Whether the reply's data is right. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- any shape of reply
  check(data: any): boolean;
}

export interface Workload {
  origin: string;
  next(): Call;
  /** Requests a round. */
  count: number;
}

export interface Figures {
  perSecond: number;
  medianMs: number;
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

async function send(
  origin: string,
  agent: Agent,
  { token, query, variables, check }: Call,
): Promise<void> {
  const headers = { "content-type": "application/json", authorization: `Bearer ${token}` };
  const body = await new Promise<string>((resolve, reject) => {
    request(`${origin}/graphql`, { method: "POST", agent, headers }, (reply) =>
      resolve(text(reply)),
    )
      .on("error", reject)
      .end(JSON.stringify({ query, variables }));
  });
  const { data, errors } = JSON.parse(body);
  if (errors || !check(data)) throw new Error(`A wrong reply: ${body.slice(0, 500)}`);
}

async function runRound({ origin, next, count }: Workload): Promise<Figures> {
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const times: number[] = [];
  let left = count;
  const started = performance.now();
  await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      while (left-- > 0) {
        const sent = performance.now();
        await send(origin, agent, next());
        times.push(performance.now() - sent);
      }
    }),
  );
  agent.destroy();
  return { perSecond: (count * 1000) / (performance.now() - started), medianMs: median(times) };
}

/** Node and Postgres both take some thousands of requests to reach their speed. */
const WARM_UP_ROUNDS = 5;
const ROUNDS = 7;

/** Gives the workloads turns, so that a slow spell of the machine falls on all alike. Each figure is a median of rounds. */
export async function alternate<Name extends string>(
  workloads: Record<Name, Workload>,
): Promise<Record<Name, Figures>> {
  const entries = Object.entries<Workload>(workloads).map(([name, workload]) => ({
    name,
    workload,
    rounds: [] as Figures[],
  }));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const { workload, rounds } of entries) {
      const figures = await runRound(workload);
      if (round >= 0) rounds.push(figures);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, rounds }) => [
      name,
      {
        perSecond: median(rounds.map((each) => each.perSecond)),
        medianMs: median(rounds.map((each) => each.medianMs)),
      },
    ]),
  ) as Record<Name, Figures>;
}
