/** The sentences that runs have recorded, with their values. test/structure/action-log.test.ts keeps this whole. */
const sentences = {
  sent: /^Sent (\S+) to (\S+) by (.+)\.$/,
  notRepeated: /^Did not send (\S+) again/,
  noRecipient: /^Nobody could be sent (\S+):/,
  kept: /^They keep the coordinator/,
  assigned: /^Their coordinator is (.*)\.$/s,
  status: /^The enrollment is (\S+)\.$/,
  noted: /^Added the note: (.*)$/s,
  notStarted: /^Not started: the task (\S+) is complete/,
  started: /^The timer \S+ is due in/,
  notApplying: /^The task (\S+) does not apply/,
  wasComplete: /^The task (\S+) was already complete/,
  waived: /^Waived the task (\S+)\.$/,
  stillOpen: /^Its earlier alert is still open/,
  alerted: /^Raised an alert/,
  notCalled: /^Not called: the webhook (\S+) is/,
  called: /^Queued for (\S+):/,
};

export type Sentence = keyof typeof sentences;

export function readDetail(detail: string): [Sentence, ...string[]] | undefined {
  for (const [name, pattern] of Object.entries(sentences)) {
    const match = pattern.exec(detail);
    if (match) return [name as Sentence, ...match.slice(1)];
  }
}
