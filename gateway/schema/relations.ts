// A foreign key is (THING_id, provider_id). Its fields are named after THING_id alone, and are
// shaped by smart tags on that column:
//
//   @alwaysVisible     whoever sees this row sees the THING, so the field is non-null
//   @reverse list      the THING has few of these rows: a list instead of a connection
//   @reverse none      the THING gets no field for these rows
//   @reverseName NAME  the name of that field
//
// Without a tag the THING gets a field only if the column is named after its table: a person has
// `events` through person_id, and nothing through actor_id. A provider has none, because the
// root fields already list its rows.
import type { PgClass, PgConstraint } from "postgraphile/graphile-build-pg/pg-introspection";

function keyColumn(constraint: PgConstraint) {
  const columns = constraint.getAttributes()!;
  return columns.find(({ attname }) => attname !== "provider_id") ?? columns[0];
}

export const RelationsPlugin: GraphileConfig.Plugin = {
  name: "RelationsPlugin",
  description: "Gives relations plain names, although foreign keys include the provider.",
  gather: {
    hooks: {
      pgRelations_relation({ inflection }, { pgConstraint, relation }) {
        const nameOf = (table: PgClass): string => String(table.getTags().name ?? table.relname);
        const noun = (table: PgClass): string => inflection.singularize(nameOf(table));
        const words = (name: string): string => name.replaceAll("_", " ");
        const [child, parent] = [pgConstraint.getClass()!, pgConstraint.getForeignClass()!];
        const column = keyColumn(pgConstraint);
        const thing = column.attname.replace(/_id$/, "");
        const { tags, description } = column.getTagsAndDescription();

        function forward() {
          return {
            description: description || `The ${words(thing)} of this ${words(noun(child))}.`,
            tags: {
              fieldName: inflection.camelCase(thing),
              notNull: Boolean(tags.alwaysVisible && column.attnotnull),
            },
          };
        }

        function reverse() {
          const isOwner = thing !== "provider" && `_${noun(parent)}`.endsWith(`_${thing}`);
          const shape = tags.reverse ?? (isOwner || tags.reverseName ? "connection" : "none");
          const rows = relation.isUnique ? noun(child) : nameOf(child);
          const many = shape === "list" ? "+list -connection" : "-list +connection";
          return {
            description: `The ${words(rows)} whose ${words(thing)} this is.`,
            tags: {
              foreignFieldName: tags.reverseName ?? inflection.camelCase(rows),
              behavior: shape === "none" ? "-*" : relation.isUnique ? "+single" : many,
            },
          };
        }

        const field = relation.isReferencee ? reverse() : forward();
        // Tags on the constraint itself win.
        Object.assign(relation, {
          description: relation.description ?? field.description,
          extensions: {
            ...relation.extensions,
            tags: { ...field.tags, ...relation.extensions?.tags },
          },
        });
      },
    },
  },
};
