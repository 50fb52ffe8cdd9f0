import { useState } from "react";
import { useMutation, useQuery } from "../../api/index.ts";
import { Warning } from "../../staff/shared/StaffPage.tsx";
import { optionsOf } from "../../staff/shared/values.ts";
import { Button, Form, Loaded, Select } from "../../ui/index.ts";
import { ProgramPartsDocument } from "../editor/editor.generated.ts";
import { useWording } from "../logic/index.ts";
import { own } from "../logic/sentence.ts";
import { useActionWords } from "../workflow/actions/words.ts";
import { useCatalogue, WithCatalogue } from "../workflow/Catalogue.tsx";
import { rulesOf, stepsOf } from "../workflow/model/outline.ts";
import { AdminDryRunDocument, type DryRunStepFragment } from "./DryRun.generated.ts";
import { useMadeUp } from "./DryRun.person.tsx";
import { Report } from "./DryRun.report.tsx";
import { useDryRunTexts } from "./DryRun.texts.ts";

interface TrialProps {
  definition: unknown;
  /** That of its first heading. */
  level: 2 | 3;
  /** Why it cannot be run now. */
  obstacle?: string;
}

/** The dry run, for a page that has the catalogue. */
export function Trial({ definition, level, obstacle }: TrialProps) {
  const t = useDryRunTexts();
  const w = useActionWords();
  const { text } = useWording();
  const { triggers } = useCatalogue();
  const test = useMutation(AdminDryRunDocument, { refetch: false });
  const [picked, setPicked] = useState({ trigger: "", task: "" });
  const [last, setLast] = useState<{ definition: unknown; steps: DryRunStepFragment[] }>();

  // What was picked may have left the draft since.
  const used = optionsOf(w.triggers).filter(({ value }) =>
    rulesOf(definition).some(({ node }) => node.on === value),
  );
  const trigger = used.find(({ value }) => value === picked.trigger)?.value;
  const kind = own(triggers, trigger);
  const tasks = stepsOf(definition)
    .filter(({ node }) => !kind || (kind.hasTask && (kind.taskKind ?? node.kind) === node.kind))
    .map(({ node }) => ({ value: String(node.ref), label: text(node.title) }));
  const task = tasks.find(({ value }) => value === picked.task)?.value;
  const madeUp = useMadeUp(definition, trigger);
  const Heading = `h${level}` as const;

  async function run() {
    if (obstacle) return;
    setLast(undefined);
    const input = { definition, trigger, task, ...madeUp.given };
    const steps = (await test.run({ input }))?.testTrigger?.steps;
    if (steps) setLast({ definition, steps });
  }

  return (
    <>
      <Form onSubmit={run} error={test.error}>
        <p>{t.help}</p>
        <Select
          label={t.trigger}
          options={[{ value: "", label: t.lifeCycle }, ...used]}
          value={trigger ?? ""}
          onChange={(trigger) => setPicked({ ...picked, trigger })}
        />
        {tasks.length > 0 && (
          <Select
            label={trigger ? t.task : t.lastTask}
            options={[{ value: "", label: trigger ? t.anyTask : t.allTasks }, ...tasks]}
            value={task ?? ""}
            onChange={(task) => setPicked({ ...picked, task })}
          />
        )}
        {madeUp.controls}
        {obstacle ? (
          <Warning>{obstacle}</Warning>
        ) : (
          <Button type="submit" variant="secondary" pending={test.pending}>
            {t.run}
          </Button>
        )}
      </Form>
      <div role="status">
        {last && <Heading className="govuk-heading-m">{t.result}</Heading>}
        {last && JSON.stringify(last.definition) !== JSON.stringify(definition) && (
          <Warning>{t.stale}</Warning>
        )}
      </div>
      {last && <Report {...last} />}
    </>
  );
}

/** Takes a workflow that has no faults. */
export function DryRun({ definition }: { definition: unknown }) {
  return (
    <Loaded query={useQuery(ProgramPartsDocument)} pick={(data) => data.programParts}>
      {(parts) => (
        <WithCatalogue parts={parts}>
          <Trial definition={definition} level={2} />
        </WithCatalogue>
      )}
    </Loaded>
  );
}
