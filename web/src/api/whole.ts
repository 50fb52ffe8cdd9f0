import { request, type Operation } from "./client.ts";

interface Connection {
  nodes: unknown[];
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

/** A reply's connections, each under the name of the variable that is its `after`. */
export type Lists<Data, Variables> = (data: Data) => {
  [Cursor in keyof Variables]?: Connection | null;
};

/** Runs a query, and again for each further page of its lists, so that their `nodes` hold every row. */
export async function requestWhole<Data, Variables>(
  operation: Operation<Data, Variables>,
  variables: Variables,
  listsOf?: Lists<Data, Variables>,
): Promise<Data> {
  const data = await request(operation, variables);
  const lists = listsOf?.(data);
  for (const cursor in lists) {
    const list = lists[cursor];
    let page = list;
    while (page?.pageInfo.hasNextPage) {
      const more = await request(operation, { ...variables, [cursor]: page.pageInfo.endCursor });
      page = listsOf!(more)[cursor];
      list!.nodes.push(...(page?.nodes ?? []));
    }
  }
  return data;
}
