import fc from "fast-check";
import { useTestDatabase } from "../support/database.ts";
import {
  ask,
  NEXT,
  option,
  page,
  pageBreak,
  radio,
  refOf,
  RESTART,
  SUBMIT,
} from "./google-parts.ts";
import { convert } from "./typeform-parts.ts";
import { shownBySql } from "./typeform-walk.ts";

const db = useTestDatabase();

/** The questions met by someone who presses Next until the end, or undefined if they go in a circle. */
function walk(items, answers) {
  const pages: any[] = [{ id: RESTART, questions: [] }];
  for (const item of items) {
    if (item[3] === 8) {
      pages.at(-1).after = item[5];
      pages.push({ id: item[0], questions: [] });
    } else pages.at(-1).questions.push(item[4][0]);
  }
  const met: string[] = [];
  const seen = new Set();
  for (let here = pages[0]; !seen.has(here);) {
    seen.add(here);
    let target = here.after ?? NEXT;
    for (const [id, options] of here.questions) {
      met.push(refOf(id));
      const answer = answers[refOf(id)];
      if (answer === undefined || !options) continue;
      const picked = options.find(([text]) => text === answer) ?? options.find((each) => each[4]);
      target = picked[2] ?? target;
    }
    if (here === pages.at(-1) || target === SUBMIT) return met;
    here = target === NEXT ? pages[pages.indexOf(here) + 1] : pages.find(({ id }) => id === target);
  }
}

async function compare(items, seed) {
  const { definition, warnings } = convert(page(items));
  const faults = await db.owner.query("select * from app_private.form_faults($1)", [definition]);
  expect(faults.rows).toEqual([]);
  const questions = items.filter((item) => item[3] === 2).map((item) => item[4][0]);
  const answer = (options) =>
    fc.constantFrom(undefined, ...options.map(([text]) => text || "My own"));
  const record = Object.fromEntries(questions.map(([id, options]) => [refOf(id), answer(options)]));
  const answerSets = fc.sample(fc.noBias(fc.record(record)), { seed, numRuns: 20 });
  const shown = await shownBySql(db.owner, definition, answerSets);
  return { warnings, shown, expected: answerSets.map((answers) => walk(items, answers)) };
}

const PAGES = 6;
function forms(targetsFrom: (page: number) => number[]) {
  const pages = Array.from({ length: PAGES }, (_, index) => {
    const target = fc.constantFrom(undefined, NEXT, SUBMIT, ...targetsFrom(index));
    const options = fc.tuple(target, target, target, fc.constantFrom("c", ""));
    return fc
      .tuple(fc.array(options, { maxLength: 2 }), target)
      .map(([questions, after]) => [
        ...questions.map(([a, b, c, last], n) =>
          radio(100 + index * 10 + n, option("a", a), option("b", b), option(last, c)),
        ),
        ...(index === 2 ? [] : [ask(200 + index, 0)]),
        ...(index < PAGES - 1 ? [pageBreak(index + 1, after)] : []),
      ]);
  });
  return fc
    .sample(fc.noBias(fc.tuple(...pages)), { seed: 7, numRuns: 25 })
    .map((all) => all.flat());
}
const breaks = [1, 2, 3, 4, 5];

test("forward branches show what Google Forms shows, with no warning", async () => {
  const paths = new Set();
  for (const [seed, items] of forms((from) => breaks.filter((to) => to > from)).entries()) {
    const { warnings, shown, expected } = await compare(items, seed);
    expect([warnings, shown]).toEqual([[], expected]);
    for (const path of expected) paths.add(String(path));
  }
  expect(paths.size).toBeGreaterThan(50);
});

test("branches in any direction publish, and differ only where a loop is warned of", async () => {
  let exact = 0;
  for (const [seed, items] of forms((from) => (from === 4 ? breaks : [4, 5])).entries()) {
    const { warnings, shown, expected } = await compare(items, seed);
    if (warnings.some((warning) => warning.includes("cannot loop"))) continue;
    expect(shown).toEqual(expected);
    exact++;
  }
  expect(exact).toBeGreaterThan(3);
  expect(exact).toBeLessThan(25);
});

test("a section that is reached from a later one moves after it", async () => {
  const { warnings, shown, expected } = await compare(
    [
      radio(100, option("a", 1), option("b", 2)),
      ...[pageBreak(1), ask(101, 0)],
      ...[pageBreak(2, 3), ask(102, 0)],
      ...[pageBreak(3, 1), ask(103, 0)],
    ],
    1,
  );
  expect(shown).toEqual(expected);
  expect(shown).toContainEqual([100, 102, 101, 103].map(refOf));
  expect(warnings).toEqual([expect.stringMatching(/Page 1.*is moved/)]);
});

test.each([
  [RESTART, /About 100.*not back to the start/],
  [1, /About 100.*not back to "00000001"/],
  [99, /About 100.*no such section/],
])("a branch to %d is a warning, and the question's other branches stay", (target, warning) => {
  const question = radio(100, option("a", target), option("b", SUBMIT));
  const { definition, warnings } = convert(
    page([pageBreak(1), question, pageBreak(2), ask(101, 0)]),
  );
  expect(warnings).toEqual([expect.stringMatching(warning)]);
  expect(definition.sections[0].jumps).toContainEqual({
    if: { field: refOf(100), op: "eq", value: "b" },
    to: "$end",
  });
});
