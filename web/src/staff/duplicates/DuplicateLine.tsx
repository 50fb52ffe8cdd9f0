import { useFormat } from "../../i18n/index.ts";
import { Tag } from "../../ui/index.ts";
import { useStaffTexts } from "../shared/texts.ts";
import type { LikelyDuplicateFragment } from "./duplicates.generated.ts";
import { useTexts } from "./texts.ts";

/** Who they are, where their case stands, and what is alike. A new tab keeps what is being typed here. */
export function DuplicateLine({ duplicate }: { duplicate: LikelyDuplicateFragment }) {
  const t = useTexts();
  const s = useStaffTexts();
  const format = useFormat();
  const { personId, person, status, reasons } = duplicate;
  if (!person) return null;
  const born = person.details?.birthDate;
  return (
    <p>
      <a href={`/people/${personId}`} target="_blank" rel="noreferrer">
        {person.name}
      </a>{" "}
      ({s.roles[person.role]}
      {born && `, ${t.born(format.date(born))}`}){" "}
      {status && (
        <Tag colour={status === "DECLINED" || status === "DEACTIVATED" ? "red" : "grey"}>
          {s.caseStatus[status]}
        </Tag>
      )}{" "}
      {reasons.map((reason) => t.reasons[reason]).join(" ")}
    </p>
  );
}
