import type { StaffPersonSafetyQuery } from "./safety.generated.ts";

export type SafetyProps = { person: NonNullable<StaffPersonSafetyQuery["person"]> };
