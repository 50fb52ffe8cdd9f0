import { useState } from "react";
import { useMutation } from "../../api/index.ts";
import { defineTexts } from "../../i18n/index.ts";
import { Button, Details, Form, Select, Tag, TextArea } from "../../ui/index.ts";
import { AdminDryRunDocument, type DryRunStepFragment } from "./DryRun.generated.ts";

const useTexts = defineTexts({
  en: {
    help: "See what the workflow's rules would do to a made-up person. Nothing is sent or kept.",
    trigger: "What happens",
    lifeCycle: "Everything, from joining to the end",
    task: "At which task",
    anyTask: "Any",
    more: "Made-up answers and facts",
    answers: "Answers, as JSON",
    facts: "Facts, as JSON",
    such: "Such as",
    notJson: "This is not valid JSON",
    run: "Run it",
    result: "What would happen",
    quiet: "No rule or message.",
    timers: "Timers running",
    was: "was",
    outcomes: {
      DONE: "Done",
      NOT_MATCHED: "Condition not met",
      OUTDATED: "Outdated",
      FAILED: "Failed",
      CUT_OFF: "Cut off",
    },
  },
  es: {
    help: "Mira qué harían las reglas del proceso con una persona inventada. No se envía ni se guarda nada.",
    trigger: "Qué ocurre",
    lifeCycle: "Todo, desde el ingreso hasta el final",
    task: "En qué tarea",
    anyTask: "Cualquiera",
    more: "Respuestas y datos inventados",
    answers: "Respuestas, en JSON",
    facts: "Datos, en JSON",
    such: "Por ejemplo",
    notJson: "No es JSON válido",
    run: "Simular",
    result: "Qué pasaría",
    quiet: "Ninguna regla ni mensaje.",
    timers: "Temporizadores en marcha",
    was: "era",
    outcomes: {
      DONE: "Hecho",
      NOT_MATCHED: "No se cumple la condición",
      OUTDATED: "Desfasado",
      FAILED: "Falló",
      CUT_OFF: "Interrumpido",
    },
  },
});

const colours = {
  DONE: "green",
  NOT_MATCHED: "grey",
  OUTDATED: "grey",
  FAILED: "red",
  CUT_OFF: "red",
} as const;
const examples = { answers: '{"apply": {"has_pets": true}}', facts: '{"language": "es"}' };

function Step({ step: { step, task, rules, messages, timers } }: { step: DryRunStepFragment }) {
  const t = useTexts();
  return (
    <li className="govuk-!-margin-bottom-5">
      <h3 className="govuk-heading-s govuk-!-margin-bottom-2">
        {[step, task].filter(Boolean).join(": ")}
      </h3>
      {rules.map(({ rule, outcome, comparisons, results }, index) => (
        <div key={index}>
          <p className="govuk-!-margin-bottom-1">
            {rule} <Tag colour={colours[outcome]}>{t.outcomes[outcome]}</Tag>
          </p>
          <ul className="govuk-list govuk-list--bullet app-text">
            {comparisons.map(({ comparison, actual, holds }, index) => (
              <li key={index}>
                {holds ? "✓" : "✗"} <code className="app-code">{JSON.stringify(comparison)}</code>{" "}
                {t.was} <code className="app-code">{JSON.stringify(actual)}</code>
              </li>
            ))}
            {results.map(({ action, detail, succeeded }, index) => (
              <li key={index}>
                {action}: {detail} {!succeeded && <Tag colour="red">{t.outcomes.FAILED}</Tag>}
              </li>
            ))}
          </ul>
        </div>
      ))}
      {messages.map(({ channel, recipient, subject, body }, index) => (
        <Details key={index} summary={`${subject ?? ""} (${channel} → ${recipient})`}>
          <p className="app-text">{body}</p>
        </Details>
      ))}
      {rules.length + messages.length === 0 && (
        <p className="app-muted govuk-!-margin-bottom-1">{t.quiet}</p>
      )}
      {timers.length > 0 && (
        <p className="govuk-body-s app-muted">{`${t.timers}: ${timers.join("; ")}`}</p>
      )}
    </li>
  );
}

interface Workflow {
  groups: { tasks: { ref: string }[] }[];
  actions?: { on: string }[];
}

/** Takes a workflow that has no faults. */
export function DryRun({ definition }: { definition: unknown }) {
  const t = useTexts();
  const test = useMutation(AdminDryRunDocument, { refetch: false });
  const [values, setValues] = useState({ trigger: "", task: "", answers: "", facts: "" });
  const [broken, setBroken] = useState<string>();
  const [steps, setSteps] = useState<DryRunStepFragment[] | null>();
  const { groups, actions = [] } = definition as Workflow;
  const options = (none: string, names: string[]) => [
    { value: "", label: none },
    ...[...new Set(names)].map((value) => ({ value, label: value })),
  ];

  async function run() {
    const given: Record<string, unknown> = {};
    setSteps(undefined);
    for (const key of ["answers", "facts"] as const) {
      try {
        if (values[key].trim()) given[key] = JSON.parse(values[key]);
      } catch {
        return setBroken(key);
      }
    }
    setBroken(undefined);
    const input = {
      definition,
      trigger: values.trigger || null,
      task: values.task || null,
      ...given,
    };
    setSteps((await test.run({ input }))?.testTrigger?.steps);
  }

  return (
    <>
      <Form
        onSubmit={run}
        error={test.error}
        problems={broken ? [{ id: broken, message: t.notJson }] : []}
      >
        <p>{t.help}</p>
        <Select
          label={t.trigger}
          options={options(
            t.lifeCycle,
            actions.map(({ on }) => on),
          )}
          value={values.trigger}
          onChange={(trigger) => setValues({ ...values, trigger })}
        />
        <Select
          label={t.task}
          options={options(
            t.anyTask,
            groups.flatMap(({ tasks }) => tasks.map(({ ref }) => ref)),
          )}
          value={values.task}
          onChange={(task) => setValues({ ...values, task })}
        />
        <Details summary={t.more}>
          {(["answers", "facts"] as const).map((key) => (
            <TextArea
              key={key}
              id={key}
              label={t[key]}
              hint={`${t.such} ${examples[key]}`}
              error={broken === key && t.notJson}
              rows={3}
              value={values[key]}
              onChange={(text) => setValues({ ...values, [key]: text })}
            />
          ))}
        </Details>
        <Button type="submit" pending={test.pending}>
          {t.run}
        </Button>
      </Form>
      <div role="status">{steps && <h2 className="govuk-heading-m">{t.result}</h2>}</div>
      {steps && (
        <ol className="govuk-list govuk-list--number">
          {steps.map((step, index) => (
            <Step key={index} step={step} />
          ))}
        </ol>
      )}
    </>
  );
}
