import { constant, lambda, operationPlan, type ConnectionStep } from "postgraphile/grafast";
import { Refusal } from "../errors.ts";
import { limits } from "../limits.ts";

type Count = number | null | undefined;

/** How many rows to read from the start: a full page when the caller gave no size at all. */
function firstRows([first, last, offset]: readonly Count[]): Count {
  if ([first, last, offset].some((count) => (count ?? 0) < 0)) {
    throw new Refusal("INVALID_INPUT", "`first`, `last` and `offset` cannot be negative.");
  }
  if ([first, last].some((count) => (count ?? 0) > limits.pageRows)) {
    throw new Refusal("LIMIT_EXCEEDED", `A page holds at most ${limits.pageRows} rows.`);
  }
  return first ?? (last == null ? limits.pageRows : null);
}

export const PageLimitPlugin: GraphileConfig.Plugin = {
  name: "PageLimitPlugin",
  description: "Bounds the page of every connection.",
  schema: {
    hooks: {
      GraphQLObjectType_fields_field_args_arg(arg, _build, { scope }) {
        if (!scope.isPgFieldConnection || scope.argName !== "first") return arg;
        const description = `How many rows to read. The limit, and the default, is ${limits.pageRows}.`;
        return { ...arg, description, applyPlan: undefined };
      },

      GraphQLObjectType_fields_field(field, _build, { scope }) {
        const { plan } = field;
        if (!scope.isPgFieldConnection || !plan) return field;
        return {
          ...field,
          plan($parent, args, info) {
            const $connection = plan($parent, args, info) as ConnectionStep<unknown>;
            // In the root layer, since the page size must be one value for all parents.
            // Grafast does not document this method. "pages" in test/api/reading.test.ts checks it.
            const $first = operationPlan().withRootLayerPlan(() => {
              const counts = ["first", "last", "offset"].map((name) =>
                info.field.args.some((arg) => arg.name === name)
                  ? args.getRaw(name)
                  : constant(null),
              );
              return lambda(counts, firstRows, true);
            });
            $connection.setFirst($first);
            return $connection;
          },
        };
      },
    },
  },
};
