import { useQuery } from "../../api/index.ts";
import { StaffFormsDocument } from "./Transfer.generated.ts";

/** The latest published version of each form. */
export function useForms() {
  const query = useQuery(StaffFormsDocument, {}, { whole: (data) => ({ after: data.forms }) });
  const versions = query.data?.forms?.nodes.filter(({ status }) => status !== "DRAFT") ?? [];
  return { query, forms: [...new Map(versions.map((form) => [form.code, form])).values()] };
}
