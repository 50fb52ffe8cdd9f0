import type { ComponentProps } from "react";
import { useQuery, type Query } from "../../api/index.ts";
import { Failure, Select, type Option } from "../../ui/index.ts";
import { StaffColleaguesDocument } from "./shared.generated.ts";
import { byLabel } from "./values.ts";

/** The active staff, by name. */
export function useColleagues(): { options: Option[]; query: Query<unknown> } {
  const query = useQuery(
    StaffColleaguesDocument,
    {},
    { whole: (data) => ({ after: data.people }) },
  );
  const people = query.data?.people?.nodes ?? [];
  return {
    options: people.map(({ id, name }) => ({ value: id, label: name })).sort(byLabel),
    query,
  };
}

/** A choice among the active staff, who are listed after `options`. */
export function ColleagueSelect({ options, ...select }: ComponentProps<typeof Select>) {
  const colleagues = useColleagues();
  return (
    <div>
      <Select {...select} options={[...options, ...colleagues.options]} />
      <Failure query={colleagues.query} />
    </div>
  );
}
