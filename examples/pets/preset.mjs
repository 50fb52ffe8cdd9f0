import { extendSchema } from "postgraphile/utils";

export default {
  plugins: [
    extendSchema({
      typeDefs: "extend type Query { vetHelpline: String }",
      resolvers: { Query: { vetHelpline: () => "+12025550143" } },
    }),
  ],
};
