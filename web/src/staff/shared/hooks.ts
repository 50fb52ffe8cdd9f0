import { useEffect, useRef } from "react";
import { emit, useQuery, useSubscription } from "../../api/index.ts";
import type { Option } from "../../ui/index.ts";
import { StaffColleaguesDocument, StaffQueueChangedDocument } from "./shared.generated.ts";
import { byLabel } from "./values.ts";

/** Reloads the page's queries when casework changes. A burst of changes costs one reload. */
export function useLive(): void {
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
      emit("changed");
    }, 300);
  });
}

/** The active staff, by name. */
export function useColleagues(): Option[] {
  const { data } = useQuery(
    StaffColleaguesDocument,
    {},
    { whole: (data) => ({ after: data.people }) },
  );
  const people = data?.people?.nodes ?? [];
  return people.map(({ id, name }) => ({ value: id, label: name })).sort(byLabel);
}
