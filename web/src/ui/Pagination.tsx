import { useState } from "react";
import { Button, ButtonGroup } from "./Button.tsx";
import { useCommonTexts } from "./texts.ts";

export interface Pager {
  /** The connection's `after` argument. */
  after?: string;
  previous(): void;
  next(cursor: string): void;
}

/** Where the reader is in a connection. It starts again when `filter` changes. */
export function usePager(filter = ""): Pager {
  const [state, setState] = useState({ filter, cursors: [] as string[] });
  if (state.filter !== filter) setState({ filter, cursors: [] });
  const cursors = state.filter === filter ? state.cursors : [];
  return {
    after: cursors.at(-1),
    previous: () => setState({ filter, cursors: cursors.slice(0, -1) }),
    next: (cursor) =>
      cursors.includes(cursor) || setState({ filter, cursors: [...cursors, cursor] }),
  };
}

export function Pagination({
  pager,
  pageInfo,
}: {
  pager: Pager;
  /** Absent while the list loads. */
  pageInfo?: { hasNextPage: boolean; endCursor?: string | null };
}) {
  const t = useCommonTexts();
  if (!pageInfo || (!pager.after && !pageInfo.hasNextPage)) return null;
  const { hasNextPage, endCursor } = pageInfo;
  return (
    <nav aria-label={t.pages}>
      <ButtonGroup>
        <Button variant="secondary" pending={!pager.after} onClick={pager.previous}>
          {t.previous}
        </Button>
        <Button variant="secondary" pending={!hasNextPage} onClick={() => pager.next(endCursor!)}>
          {t.next}
        </Button>
      </ButtonGroup>
    </nav>
  );
}
