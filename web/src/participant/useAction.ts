import { useEffect } from "react";
import { emit, useMutation, type Mutation, type Operation } from "../api/index.ts";

/** A mutation on something that others change too. If they got there first, the page catches up. */
export function useAction<Data, Variables>(
  operation: Operation<Data, Variables>,
): Mutation<Data, Variables> {
  const mutation = useMutation(operation);
  const { error } = mutation;
  useEffect(() => {
    if (error?.code === "CONFLICT" || error?.code === "INVALID_TRANSITION") emit("changed");
  }, [error]);
  return mutation;
}
