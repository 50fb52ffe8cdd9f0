// The API gives at most 200 rows at a time, and says nothing of the rest unless it is asked.
import { globSync, readFileSync } from "node:fs";
import {
  buildSchema,
  getNamedType,
  parse,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from "postgraphile/graphql";

test("every list that the portal asks for can go on past its first page", () => {
  const types = new TypeInfo(buildSchema(readFileSync("schema.graphql", "utf8")));
  const sources = globSync("web/src/**/*.graphql").map((file) => readFileSync(file, "utf8"));
  const unpaged: string[] = [];
  const fields = visitWithTypeInfo(types, {
    Field({ name, arguments: args, selectionSet }) {
      if (!getNamedType(types.getType())?.name.endsWith("Connection")) return;
      const goesOn = args.some(({ name }) => name.value === "after");
      const wantsOne = args.some(({ value }) => value.value === "1");
      const onlyCounts = selectionSet.selections.every(({ name }) => name.value === "totalCount");
      if (!goesOn && !wantsOne && !onlyCounts)
        unpaged.push(`${types.getParentType()}.${name.value}`);
    },
  });
  visit(parse(sources.join("\n")), fields);
  expect(unpaged.sort()).toEqual([
    // The best few, for picking a person to link, merge or move a note to. More words narrow them.
    "Query.searchCases",
    "Query.searchCases",
    "Query.searchCases",
    // A queue that shows its count. The next photo comes as one is decided.
    "Query.waitingPhotos",
    // In the list of slots. A slot that has more is read again on its own.
    "Slot.bookings",
  ]);
});
