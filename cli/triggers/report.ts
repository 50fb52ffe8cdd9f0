interface Rule {
  rule: string;
  trigger: string;
  outcome: string;
  comparisons: {
    comparison: { field: string; op: string; value?: unknown };
    actual: unknown;
    holds: boolean;
  }[];
  results: { action: string; succeeded: boolean; detail: string }[];
}

interface Message {
  recipient: string;
  channel: string;
  topic: string;
  subject: string | null;
  body: string;
}

/** As app_public.tested_step has it. */
export interface Step {
  step: string;
  task: string | null;
  rules: Rule[];
  messages: Message[];
  timers: string[];
}

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

function ruleLines({ rule, trigger, outcome, comparisons, results }: Rule): string[] {
  const conditions = comparisons.map(({ comparison: { field, op, value }, actual, holds }) => {
    const test = [field, op, JSON.stringify(value)].join(" ").trim();
    return `if ${test}: ${holds} (${actual === null ? "unanswered" : `it is ${JSON.stringify(actual)}`})`;
  });
  const actions = results.map(
    ({ action, succeeded, detail }) => `${action}${succeeded ? "" : " FAILED"}: ${detail}`,
  );
  return [
    `rule ${rule}, on ${trigger}: ${outcome.replace("_", " ")}`,
    ...indent([...conditions, ...actions]),
  ];
}

function messageLines({ recipient, channel, topic, subject, body }: Message): string[] {
  return [
    `${channel} to ${recipient} (${topic})${subject ? `: ${subject}` : ""}`,
    ...indent(body.split("\n")),
  ];
}

function stepLines({ step, task, rules, messages, timers }: Step): string[] {
  return [
    task ? `${step} (${task})` : step,
    ...indent([
      ...(rules.length > 0 ? rules.flatMap(ruleLines) : ["no rule is on this"]),
      ...messages.flatMap(messageLines),
      ...timers.map((timer) => `timer ${timer}`),
    ]),
  ];
}

export function formatReport(steps: Step[]): string {
  return [
    ...steps.map((step) => stepLines(step).join("\n")),
    "This was a dry run: nothing was saved or sent.",
  ].join("\n\n");
}
