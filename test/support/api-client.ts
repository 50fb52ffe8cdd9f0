import { readFileSync } from "node:fs";

export interface Reply {
  status: number;
  data?: any;
  errors?: { message: string; path?: string[]; extensions: Record<string, any> }[];
}

/** The operations that clients rely on, as one document. */
export const operations = readFileSync(
  new URL("../api/operations.graphql", import.meta.url),
  "utf8",
);

/** Someone calling the API. An operation is GraphQL text, or a name in operations.graphql. */
export function createClient(url: string, token?: string) {
  async function post(body: string): Promise<Reply> {
    const response = await fetch(`${url}/graphql`, {
      method: "POST",
      headers: {
        accept: "application/graphql-response+json",
        "content-type": "application/json",
        ...(token && { authorization: `Bearer ${token}` }),
      },
      body,
    });
    return { status: response.status, ...(await response.json()) };
  }

  function send(operation: string, variables?: object) {
    const isName = /^\w+$/.test(operation);
    const query = isName ? { query: operations, operationName: operation } : { query: operation };
    return post(JSON.stringify({ ...query, variables }));
  }

  return {
    token,
    post,
    send,
    /** The data of an operation that must succeed. */
    async run(operation: string, variables?: object) {
      const { data, errors } = await send(operation, variables);
      if (errors) throw new Error(`${operation} failed: ${JSON.stringify(errors)}`);
      return data;
    },
    /** Runs a mutation and gives its payload. */
    async mutate(name: string, input: object, selection = "clientMutationId") {
      const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
      const query = `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} } }`;
      return (await this.run(query, { input }))[name];
    },
    /** The code of the first error, or undefined if there is none. */
    async errorCode(operation: string, variables?: object) {
      return (await send(operation, variables)).errors?.[0].extensions.code;
    },
  };
}

export type Client = ReturnType<typeof createClient>;
