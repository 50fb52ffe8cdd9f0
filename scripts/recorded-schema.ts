// `check` fails if schema.graphql would break a client of the recorded schema. `record` replaces the record.
import { copyFileSync, readFileSync } from "node:fs";
import { buildSchema, findBreakingChanges } from "postgraphile/graphql";

const CURRENT = "schema.graphql";
const RECORDED = "test/upgrade/recorded.graphql";
const read = (file: string) => buildSchema(readFileSync(file, "utf8"));

const changes = findBreakingChanges(read(RECORDED), read(CURRENT));
for (const { description } of changes) console.error(`Breaking: ${description}`);

if (process.argv[2] === "record") {
  copyFileSync(CURRENT, RECORDED);
  console.log(`Recorded ${CURRENT} as ${RECORDED}.`);
} else if (changes.length > 0) process.exitCode = 1;
else console.log("No breaking change.");
