import { useQuery, type Query } from "../../api/index.ts";
import { inLanguage, useLanguage } from "../../i18n/index.ts";
import type { Option } from "../../ui/index.ts";
import { StaffWorkflowsDocument } from "./slots.generated.ts";

interface Definition {
  groups: { tasks: { ref: string; kind: string; title: unknown }[] }[];
}

/** The tasks of the published workflows for which a slot can be offered, by ref. */
export function useBookableTasks(): { options: Option[]; query: Query<unknown> } {
  const language = useLanguage();
  const query = useQuery(
    StaffWorkflowsDocument,
    {},
    { whole: (data) => ({ after: data.workflows }) },
  );
  const workflows = query.data?.workflows?.nodes ?? [];
  const bookable = new Set<string>(query.data?.bookableTaskKinds);
  const titles = new Map<string, Set<string>>();
  for (const { definition } of workflows.filter(({ status }) => status === "AVAILABLE")) {
    for (const { ref, kind, title } of (definition as Definition).groups.flatMap(
      ({ tasks }) => tasks,
    )) {
      if (!bookable.has(kind.toUpperCase())) continue;
      const text = inLanguage(title, language) ?? ref;
      titles.set(ref, (titles.get(ref) ?? new Set<string>()).add(text));
    }
  }
  const options = [...titles].map(([value, texts]) => ({ value, label: [...texts].join(" / ") }));
  return { options, query };
}
