export const NamesPlugin: GraphileConfig.Plugin = {
  name: "NamesPlugin",
  description: "Enum values are upper case, and a list has no suffix.",
  after: ["PgSimplifyInflectionPlugin"],
  inflection: {
    replace: {
      enumValue: (previous, _preset, value, codec) => previous!(value, codec).toUpperCase(),
      // No set is both a list and a connection, so the names cannot clash.
      listField: (_previous, _preset, name) => name,
    },
  },
};
