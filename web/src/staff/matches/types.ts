import type { StaffMatchQuery } from "./matches.generated.ts";

export type Match = NonNullable<StaffMatchQuery["match"]>;
