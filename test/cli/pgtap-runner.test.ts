import { splitStatements } from "../../cli/database/script.ts";
import { runPgtap } from "../support/pgtap.ts";

const failuresOf = async (source) =>
  (await runPgtap("x.sql", source)).flatMap(({ failure }) => failure ?? []);

test("a failed assertion shows its line and diagnostics, and later ones still run", async () => {
  const outcomes = await runPgtap(
    "x.sql",
    "set role hosthome_api;\nselect is(1, 2, 'wrong');\nselect is(1, 1, 'right')",
  );
  expect(outcomes).toMatchObject([
    { name: "wrong", failure: expect.stringMatching(/^x.sql:2[^]*have: 1[^]*want: 2/) },
    { name: "right", failure: undefined },
  ]);
});

test("a SQL error fails the file, with its line and code", async () => {
  expect(await failuresOf("select pass();\nselect 1 / 0;")).toEqual([
    expect.stringMatching(/^x.sql:2: division by zero \[22012\]/),
  ]);
});

test("an assertion whose result is thrown away fails the file", async () => {
  expect(await failuresOf("select pass(); do $$ begin perform ok(false); end $$;")).toEqual([
    expect.stringContaining("2 assertions ran, but 1 were reported"),
  ]);
});

test("a file without assertions fails", async () => {
  expect(await failuresOf("select 1;")).toEqual([expect.stringContaining("No tests run")]);
});

test("a file leaves nothing behind for the next", async () => {
  const source = "create table public.left_behind (); select pass();";
  expect([...(await failuresOf(source)), ...(await failuresOf(source))]).toEqual([]);
});

test.each([
  "select 'a;''b', \"c;\"",
  "select E'a\\';b'",
  "select $x$ ; $$ ; $x$, $$;$$",
  "select 1 -- it's; a comment\n + /* ; */ 2",
  "create function f() returns int begin atomic select case when t.end then 1 end; end",
])("a semicolon inside %j does not end the statement", (text) => {
  expect(splitStatements(`-- one\n${text};\nselect 2`)).toMatchObject([
    { text, line: 2 },
    { text: "select 2" },
  ]);
});
