import { useEffect, useRef } from "react";
import { emit, useSubscription } from "../../api/index.ts";
import { StaffQueueChangedDocument } from "./shared.generated.ts";

/** Reloads the page's queries, or just one, when casework changes. A burst of changes costs one reload. */
export function useLive(reload = () => emit("changed")): void {
  const timer = useRef<number>(undefined);
  useEffect(
    () => () => {
      clearTimeout(timer.current);
      timer.current = undefined;
    },
    [],
  );
  useSubscription(StaffQueueChangedDocument, {}, () => {
    timer.current ??= window.setTimeout(() => {
      timer.current = undefined;
      reload();
    }, 300);
  });
}
