import { useFormat } from "../../i18n/index.ts";
import { Radios, SummaryList, TextField, useCommonTexts } from "../../ui/index.ts";
import { Action } from "../shared/Action.tsx";
import { Heading } from "../shared/StaffPage.tsx";
import { given, optionsOf } from "../shared/values.ts";
import { StaffUpdateHomeDocument, type StaffPersonMatchingQuery } from "./Matching.generated.ts";
import { useMatchingTexts } from "./matchingTexts.ts";

export function Home({
  home,
  isSafetyPause,
}: {
  isSafetyPause: boolean;
  home: NonNullable<NonNullable<StaffPersonMatchingQuery["person"]>["home"]>;
}) {
  const t = useMatchingTexts();
  const { yes, no } = useCommonTexts();
  const format = useFormat();
  const { id, capacity, availableFrom, availableUntil } = home;
  const paused = isSafetyPause ? t.pausedForSafety : t.paused;
  return (
    <>
      <Heading>{t.home}</Heading>
      <SummaryList
        rows={[
          { label: t.offered, value: home.isOffered ? yes : home.paused ? paused : no },
          { label: t.places, value: capacity },
          { label: t.taken, value: home.taken },
          availableFrom && { label: t.from, value: format.date(availableFrom) },
          availableUntil && { label: t.until, value: format.date(availableUntil) },
        ]}
      />
      <Action
        variant="secondary"
        words={t.editHome}
        operation={StaffUpdateHomeDocument}
        needs={["capacity"]}
        initial={{
          capacity: `${capacity}`,
          paused: `${home.paused}`,
          from: availableFrom ?? "",
          until: availableUntil ?? "",
        }}
        variables={({ capacity, paused, from, until }) => ({
          id,
          capacity: Number(capacity),
          paused: isSafetyPause ? undefined : paused === "true",
          availableFrom: given(from),
          availableUntil: given(until),
        })}
      >
        {(bind) => (
          <>
            <TextField label={t.places} type="number" width={4} {...bind("capacity")} />
            <TextField label={t.from} type="date" width={10} optional {...bind("from")} />
            <TextField label={t.until} type="date" width={10} optional {...bind("until")} />
            {!isSafetyPause && (
              <Radios
                label={t.paused}
                inline
                options={optionsOf<string>({ true: yes, false: no })}
                {...bind("paused")}
              />
            )}
          </>
        )}
      </Action>
    </>
  );
}
