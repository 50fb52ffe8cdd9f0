import type { ReactNode } from "react";
import type { Query } from "../api/index.ts";
import { Button } from "./Button.tsx";
import { ErrorText } from "./ErrorSummary.tsx";
import { NotFound, Page } from "./Page.tsx";
import { useCommonTexts } from "./texts.ts";

export function Loading() {
  return (
    <p className="app-loading" role="status">
      {useCommonTexts().loading}
    </p>
  );
}

export function Empty({ children }: { children?: ReactNode }) {
  const t = useCommonTexts();
  return <div className="app-empty">{children ?? t.empty}</div>;
}

/** Why a query failed, if it did, and a button to try again. */
export function Failure({ query: { error, loading, refetch } }: { query: Query<unknown> }) {
  const t = useCommonTexts();
  return (
    error && (
      <div className="app-failure">
        <p role="alert">
          <ErrorText error={error} />
        </p>
        <Button variant="secondary" pending={loading} onClick={refetch}>
          {t.tryAgain}
        </Button>
      </div>
    )
  );
}

interface LoadedProps<Data, Picked> {
  query: Query<Data>;
  /** The part to show. Null or an empty list is the empty state. */
  pick(data: Data): Picked | null | undefined;
  empty?: ReactNode;
  /** Set when the children draw the `Page`: an error then gets a page, and empty is "not found". */
  page?: boolean;
  children(picked: Picked, data: Data): ReactNode;
}

/** The loading, error and empty states of a query. A failed reload keeps what is on screen. */
export function Loaded<Data, Picked>({
  query,
  pick,
  empty,
  page,
  children,
}: LoadedProps<Data, Picked>) {
  const t = useCommonTexts();
  const { data, error } = query;
  const failure = <Failure query={query} />;
  if (!data) {
    if (!error) return <Loading />;
    if (!page) return failure;
    // An id cut short in a link is malformed.
    const isMissing = ["NOT_FOUND", "INVALID_INPUT"].includes(error.code);
    return isMissing ? <NotFound /> : <Page title={t.problem}>{failure}</Page>;
  }
  const picked = pick(data);
  const isEmpty = picked == null || (Array.isArray(picked) && picked.length === 0);
  return (
    <>
      {failure}
      {!isEmpty ? children(picked, data) : page ? <NotFound /> : <Empty>{empty}</Empty>}
    </>
  );
}
