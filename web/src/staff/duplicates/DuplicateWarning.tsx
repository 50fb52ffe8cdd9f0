import { useEffect, useState } from "react";
import { useQuery } from "../../api/index.ts";
import { Failure } from "../../ui/index.ts";
import { DuplicateLine } from "./DuplicateLine.tsx";
import { LikelyDuplicatesDocument } from "./duplicates.generated.ts";
import { useTexts } from "./texts.ts";

interface Typed {
  name?: string | null;
  /** As `YYYY-MM-DD`. Anything else counts as not yet typed. */
  birthDate?: string | null;
  phone?: string | null;
}

/** Warns, as a person's details are typed, of those already known who may be the same. */
export function DuplicateWarning({ name, birthDate, phone }: Typed) {
  const t = useTexts();
  const [asked, setAsked] = useState<Typed>({ name, birthDate, phone });
  useEffect(() => {
    const timer = setTimeout(() => setAsked({ name, birthDate, phone }), 250);
    return () => clearTimeout(timer);
  }, [name, birthDate, phone]);
  const isDate = /^[12]\d{3}-\d\d-\d\d$/.test(asked.birthDate ?? "");
  const query = useQuery(
    LikelyDuplicatesDocument,
    { name: asked.name ?? "", birthDate: isDate ? asked.birthDate : null, phone: asked.phone },
    { skip: !asked.name && !asked.phone },
  );
  const duplicates = query.data?.likelyDuplicates ?? [];
  return (
    <div aria-live="polite">
      <Failure query={query} />
      {duplicates.length > 0 && (
        <div className="staff-warning govuk-!-margin-bottom-4">
          <p>
            <strong>{t.mayBeKnown}.</strong> {t.look}
          </p>
          {duplicates.map((duplicate) => (
            <DuplicateLine key={duplicate.personId} duplicate={duplicate} />
          ))}
        </div>
      )}
    </div>
  );
}
