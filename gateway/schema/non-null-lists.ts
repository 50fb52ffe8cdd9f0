import {
  getNullableType,
  GraphQLList,
  GraphQLNonNull,
  isListType,
  isNonNullType,
  type GraphQLType,
} from "postgraphile/graphql";

function tighten<Field extends { type: GraphQLType }>(field: Field, neverNull = false): Field {
  const list = getNullableType(field.type);
  if (!isListType(list)) return field;
  const tight = new GraphQLList(new GraphQLNonNull(getNullableType(list.ofType)));
  const type = neverNull || isNonNullType(field.type) ? new GraphQLNonNull(tight) : tight;
  return { ...field, type };
}

export const NonNullListsPlugin: GraphileConfig.Plugin = {
  name: "NonNullListsPlugin",
  description: "No list holds a null, and a set of rows is empty rather than null.",
  schema: {
    hooks: {
      GraphQLObjectType_fields_field: (field, _build, { scope }) =>
        tighten(field, scope.isPgFieldSimpleCollection),
      GraphQLInterfaceType_fields_field: (field) => tighten(field),
      GraphQLInputObjectType_fields_field: (field) => tighten(field),
    },
  },
};
