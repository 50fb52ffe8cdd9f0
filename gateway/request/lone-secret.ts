import {
  getOperationAST,
  Kind,
  type ASTVisitor,
  type ValidationContext,
} from "postgraphile/graphql";
import type { DocumentNode, ExecutionArgs, OperationDefinitionNode } from "postgraphile/graphql";
import { Refusal } from "../errors.ts";

/** The name of each field that an operation runs, once for each alias. */
function rootFieldNames(
  { definitions }: DocumentNode,
  operation: OperationDefinitionNode,
): string[] {
  const fragments = definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  const fieldsByKey = new Map<string, string>();
  // Iterating a set reaches what is added meanwhile, and each fragment only once.
  const selectionSets = new Set([operation.selectionSet]);
  for (const { selections } of selectionSets) {
    for (const selection of selections) {
      if (selection.kind === Kind.FIELD) {
        fieldsByKey.set((selection.alias ?? selection.name).value, selection.name.value);
      } else if (selection.kind === Kind.INLINE_FRAGMENT) {
        selectionSets.add(selection.selectionSet);
      } else {
        const fragment = fragments.find(({ name }) => name.value === selection.name.value);
        if (fragment) selectionSets.add(fragment.selectionSet);
      }
    }
  }
  // Some clients add __typename everywhere, and it runs nothing.
  return [...fieldsByKey.values()].filter((name) => name !== "__typename");
}

/** Whether the request is a mutation that checks a secret, such as a sign-in. */
export function checksSecret({ schema, document, operationName }: ExecutionArgs): boolean {
  const operation = getOperationAST(document, operationName);
  if (operation?.operation !== "mutation") return false;
  const mutations = schema.getMutationType()!.getFields();
  return rootFieldNames(document, operation).some(
    (name) => mutations[name]?.extensions.checksSecret,
  );
}

/**
 * A mutation that checks a secret must be alone in its request, so aliases cannot batch guesses
 * and another field's failure cannot roll back the count of failures.
 */
export function loneSecretRule(context: ValidationContext): ASTVisitor {
  const mutations = context.getSchema().getMutationType()?.getFields() ?? {};
  return {
    OperationDefinition(operation) {
      if (operation.operation !== "mutation") return;
      const names = rootFieldNames(context.getDocument(), operation);
      const secret = names.find((name) => mutations[name]?.extensions.checksSecret);
      if (secret && names.length > 1) {
        const message = `\`${secret}\` must be the only field of its request.`;
        context.reportError(new Refusal("INVALID_INPUT", message, operation));
      }
    },
  };
}
