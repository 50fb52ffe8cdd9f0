import {
  Kind,
  type ASTVisitor,
  type SelectionNode,
  type SelectionSetNode,
  type ValidationContext,
} from "postgraphile/graphql";
import { Refusal } from "../errors.ts";
import { limits } from "../limits.ts";

export function depthRule(context: ValidationContext): ASTVisitor {
  const known = new Map<SelectionSetNode, number>();

  function depthOfSet(set: SelectionSetNode | undefined): number {
    if (!set) return 0;
    if (!known.has(set)) {
      known.set(set, 0); // Ends a cycle of fragments, which a standard rule reports.
      known.set(set, Math.max(...set.selections.map(depthOf)));
    }
    return known.get(set)!;
  }

  function depthOf(selection: SelectionNode): number {
    if (selection.kind === Kind.INLINE_FRAGMENT) return depthOfSet(selection.selectionSet);
    if (selection.kind === Kind.FRAGMENT_SPREAD) {
      return depthOfSet(context.getFragment(selection.name.value)?.selectionSet);
    }
    // The usual introspection query is deeper, and a standard rule bounds it.
    return selection.name.value.startsWith("__") ? 1 : 1 + depthOfSet(selection.selectionSet);
  }

  return {
    OperationDefinition(operation) {
      if (depthOfSet(operation.selectionSet) <= limits.queryDepth) return;
      const message = `A query may be at most ${limits.queryDepth} fields deep.`;
      context.reportError(new Refusal("LIMIT_EXCEEDED", message, operation));
    },
  };
}
