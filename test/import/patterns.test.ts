import fc from "fast-check";
import { NoEquivalent } from "../../formats/forms/comparisons.ts";
import { toPattern } from "../../formats/forms/patterns.ts";
import { useTestDatabase } from "../support/database.ts";

const db = useTestDatabase();

const pieces = String.raw`a b 1 - . \d \w \b \1 \. [ab] [^a] [\w-.] [a-b-1] [[a] ( (?: (?= ) ) | * + ? {2} {0,9} {70} {1,} { ^ $`;
const texts = ["a", "b", "ab", "aa", "1", "a1", "-", "a-b", "[", "ba.", "a{"];

test("a converted pattern publishes, and matches what a browser's does", async () => {
  const source = fc.array(fc.constantFrom(...pieces.split(" ")), { minLength: 1, maxLength: 6 });
  const cases = fc.sample(fc.noBias(source), { seed: 5, numRuns: 3000 }).flatMap((parts, index) => {
    const written = parts.join("");
    try {
      const pattern = toPattern(written, index % 2 ? "whole" : "anywhere");
      const browser = new RegExp(index % 2 ? `^(?:${written})$` : written);
      return [{ pattern, fault: null, matches: texts.filter((text) => browser.test(text)) }];
    } catch (error) {
      if (error instanceof NoEquivalent) return [];
      throw error;
    }
  });
  const { rows } = await db.owner.query(
    `select pattern, fault,
       array(select t from unnest($2::text[]) t
         where case when fault is null then app_private.matches_pattern(t, pattern) end) as matches
     from unnest($1::text[]) with ordinality p (pattern, position), app_private.pattern_fault(pattern) fault
     order by position`,
    [cases.map(({ pattern }) => pattern), texts],
  );
  expect(rows).toEqual(cases);
  expect(cases.length).toBeGreaterThan(500);
});
