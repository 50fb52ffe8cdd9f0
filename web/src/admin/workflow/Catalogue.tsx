import { createContext, use, type ReactNode } from "react";
import { useQuery } from "../../api/index.ts";
import { Loaded } from "../../ui/index.ts";
import type { Part } from "../editor/draft.ts";
import type { Trigger } from "./model/edits.ts";
import { WorkflowCatalogueDocument, type WorkflowCatalogueQuery } from "./workflow.generated.ts";

export interface Vocabulary {
  actions: Record<string, Record<string, string>>;
  triggers: Record<string, Trigger>;
  facts: Record<string, { type: string; choices?: { value: string }[]; triggers: string[] | null }>;
}

/** All that a workflow can name. */
type Catalogue = WorkflowCatalogueQuery & Vocabulary & { parts: Part[] };

const CatalogueContext = createContext<Catalogue | undefined>(undefined);

export const useCatalogue = (): Catalogue => use(CatalogueContext)!;

export function WithCatalogue({ parts, children }: { parts: Part[]; children: ReactNode }) {
  const query = useQuery(
    WorkflowCatalogueDocument,
    {},
    { whole: ({ webhooks, people }) => ({ webhooks, people }) },
  );
  return (
    <Loaded query={query} pick={(data) => data}>
      {(data) => (
        <CatalogueContext value={{ ...data, ...(data.workflowVocabulary as Vocabulary), parts }}>
          {children}
        </CatalogueContext>
      )}
    </Loaded>
  );
}
