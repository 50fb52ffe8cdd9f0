import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import { Checkbox, Details, TextField } from "../../ui/index.ts";
import { useAt, useEditing, useFaultsAt } from "../editor/context.ts";
import { NumberAt, type At } from "../editor/controls.tsx";
import { asList, getAt, type Node } from "../editor/model.ts";
import { readDays } from "./edits.ts";
import { MatchingPage } from "./MatchingPage.tsx";
import { FormAt, QuestionAt, useQuestions } from "./questions.tsx";
import { useStayTexts } from "./stayTexts.ts";
import { useRuleTexts } from "./texts.ts";

interface ScheduleProps {
  name: string;
  label: string;
  hint: string;
  /** How it starts, if it has never been set. */
  first: Node;
  children: ReactNode;
}

/** A key that can be switched off. Switching it on again brings back what it held. */
function Schedule({ name, label, hint, first, children }: ScheduleProps) {
  const { draft } = useEditing();
  const value = useAt([name]);
  const [last, setLast] = useState(getAt(draft.state.part.published, [name]) ?? first);
  function toggle(isOn: boolean) {
    if (!isOn) setLast(value ?? last);
    draft.set([name], isOn ? last : undefined);
  }
  return (
    <>
      <div className="govuk-form-group">
        <Checkbox {...{ label, hint }} checked={value !== undefined} onChange={toggle} />
      </div>
      {value !== undefined && children}
    </>
  );
}

function DaysAt({ path, ...field }: At) {
  const { draft } = useEditing();
  const days = useAt(path);
  const [typed, setTyped] = useState<{ text: string; days: unknown }>();
  function type(text: string) {
    const days = readDays(text);
    setTyped({ text, days });
    draft.type(path, days);
  }
  return (
    <TextField
      {...field}
      width={20}
      error={useFaultsAt(path)}
      value={typed && typed.days === days ? typed.text : asList(days).join(", ")}
      onChange={type}
    />
  );
}

function AskedForm(at: At) {
  const t = useStayTexts();
  const code = useAt(at.path);
  const form = useEditing().parts.find(({ kind, key }) => kind === "FORM" && key === code);
  return (
    <div className="rules-asked">
      <FormAt {...at} />
      {form && (
        <p>
          <Link href={`/admin/edit/form/${form.key}`}>{t.editForm(form.title ?? "")}</Link>
        </p>
      )}
    </div>
  );
}

function Schedules() {
  const t = useStayTexts();
  const scope = useQuestions(["followUps", "form"]);
  return (
    <div className="rules-column">
      <h2 className="govuk-heading-m">{t.during}</h2>
      <Schedule name="checkIns" label={t.checkIns} hint={t.checkInsHint} first={{ everyDays: 14 }}>
        <NumberAt path={["checkIns", "everyDays"]} label={t.everyDays} hint={t.everyDaysHint} />
        <AskedForm path={["checkIns", "guestForm"]} label={t.guestAnswers} />
        <AskedForm path={["checkIns", "hostForm"]} label={t.hostAnswers} />
      </Schedule>
      <h2 className="govuk-heading-m">{t.after}</h2>
      <Schedule
        name="followUps"
        label={t.followUps}
        hint={t.followUpsHint}
        first={{ afterDays: [30, 90, 180] }}
      >
        <DaysAt path={["followUps", "afterDays"]} label={t.afterDays} hint={t.afterDaysHint} />
        <AskedForm path={["followUps", "form"]} label={t.formerGuestAnswers} />
        <QuestionAt
          path={["followUps", "housingField"]}
          label={t.housing}
          hint={t.housingHint}
          scope={scope}
          fits={({ type, multiple }) => type === "choice" && !multiple}
        />
        <Details summary={t.stopping}>
          <QuestionAt
            path={["followUps", "askAgainField"]}
            label={t.askAgain}
            hint={t.askAgainHint}
            none={t.none}
            scope={scope}
            fits={({ type }) => type === "yes_no"}
          />
        </Details>
      </Schedule>
    </div>
  );
}

export default function CheckInsEditor() {
  return (
    <MatchingPage
      title={useRuleTexts().checkIns}
      views={{ schedule: [useStayTexts().schedule, <Schedules key="schedule" />] }}
    />
  );
}
