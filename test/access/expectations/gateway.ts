import { anyone } from "../personas.ts";

const post = {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ query: "{ __typename }" }),
};

export const routes = {
  "/": [[anyone, "'/'"]],
  "/graphql": [[anyone, "'/graphql'", post]],
  "/graphiql": [[[], "'/graphiql'"]],
  "/healthz": [[anyone, "'/healthz'"]],
  "/readyz": [[anyone, "'/readyz'"]],
};
