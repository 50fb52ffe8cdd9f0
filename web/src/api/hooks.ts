import { useCallback, useEffect, useEffectEvent, useRef, useState } from "react";
import { asApiError, emit, listen, request, type ApiError, type Operation } from "./client.ts";
import { requestWhole, type Lists } from "./whole.ts";

export interface Query<Data> {
  /** Stays while a newer answer loads, so that a list does not flicker or lose the focus. */
  data?: Data;
  error?: ApiError;
  loading: boolean;
  refetch(): void;
}

interface QueryOptions<Data, Variables> {
  skip?: boolean;
  /** The connections to read to their end. Any other needs a `Pagination`, or it stops at one page. */
  whole?: Lists<Data, Variables>;
}

/** Loads now, when the variables change, and after any `useMutation` succeeds. Nothing is cached. */
export function useQuery<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables?: NoInfer<Variables>,
  { skip, whole }: NoInfer<QueryOptions<Data, Variables>> = {},
): Query<Data> {
  const json = JSON.stringify(variables ?? {});
  const [round, setRound] = useState(0);
  const [result, setResult] = useState<{ key: string; data?: Data; error?: ApiError }>();
  const refetch = useCallback(() => setRound((count) => count + 1), []);
  const key = `${round} ${json}`;
  const load = useEffectEvent(() => requestWhole(operation, JSON.parse(json), whole));

  useEffect(() => listen("changed", refetch), [refetch]);
  useEffect(() => {
    if (skip) return;
    let isLatest = true;
    load().then(
      (data) => isLatest && setResult({ key, data }),
      (error) =>
        isLatest && setResult((last) => ({ key, data: last?.data, error: asApiError(error) })),
    );
    return () => void (isLatest = false);
  }, [operation, key, skip]);

  if (skip) return { loading: false, refetch };
  return { data: result?.data, error: result?.error, loading: result?.key !== key, refetch };
}

export interface Mutation<Data, Variables> {
  /** Never throws: a failure gives undefined and sets `error`. Ignored while one is pending. */
  run(variables: Variables): Promise<Data | undefined>;
  pending: boolean;
  error?: ApiError;
  reset(): void;
}

/** On success every query on the page loads again, unless `refetch` is false. */
export function useMutation<Data, Variables>(
  operation: Operation<Data, Variables>,
  { refetch = true } = {},
): Mutation<Data, Variables> {
  const [state, setState] = useState<{ pending: boolean; error?: ApiError }>({ pending: false });
  const isRunning = useRef(false);

  async function run(variables: Variables): Promise<Data | undefined> {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ pending: true });
    try {
      const data = await request(operation, variables);
      setState({ pending: false });
      if (refetch) emit("changed");
      return data;
    } catch (error) {
      setState({ pending: false, error: asApiError(error) });
    } finally {
      isRunning.current = false;
    }
  }

  return { ...state, run, reset: () => setState({ pending: false }) };
}
