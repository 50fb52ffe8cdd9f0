import { globSync, readFileSync } from "node:fs";
import { readDetail } from "../../web/src/admin/actions/details.ts";

const read = (path) => readFileSync(path, "utf8");

test("the action log has words for every sentence that an action records", () => {
  const sentences = globSync("sql/features/automation/actions/do_*.sql").flatMap((path) =>
    [...read(path).matchAll(/(?:return|select) (?:format\()?'([A-Z][^']* [^']*)'/g)].map(
      ([, text]) => text.replaceAll("%s", "x"),
    ),
  );
  expect(sentences.length).toBeGreaterThan(15);
  expect(sentences.filter((text) => !readDetail(text))).toEqual([]);
  expect(readDetail("Sent reminder to admins by app, mail.")).toEqual([
    "sent",
    "reminder",
    "admins",
    "app, mail",
  ]);
});

test("the action log has words for every trigger and action", () => {
  const views = read("sql/features/automation/views.sql");
  const names = [...views.matchAll(/^ {2}\('(\w+)', '\{/gm)].map(([, name]) => name);
  expect(names).toEqual(expect.arrayContaining(["timer", "notify"]));
  expect(
    names.filter((name) => !read("web/src/admin/actions/texts.ts").includes(` ${name}: "`)),
  ).toEqual([]);
});
