// Postgres inlines a function that returns a row only if it is declared `setof`. Otherwise it runs as
// a query of its own for each row of a page, and row security looks the caller up again each time.
// Such a function reads its argument in a subquery with `offset 0`: inlined, the argument may be a
// cast, which row security does not allow as an index condition.
export const AtMostOnePlugin: GraphileConfig.Plugin = {
  name: "AtMostOnePlugin",
  description: "A `setof` function tagged `@atMostOne` is a single field, not a list.",
  gather: {
    hooks: {
      pgProcedures_PgResourceOptions(_info, { resourceOptions }) {
        if (resourceOptions.extensions?.tags?.atMostOne)
          Object.assign(resourceOptions, { isUnique: true, hasImplicitOrder: false });
      },
    },
  },
};
