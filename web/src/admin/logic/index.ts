export { ConfirmChange, DependentList, DependentsOf, useDependents } from "./Dependents.tsx";
export { ConditionAt, ValueAt } from "./ExpressionAt.tsx";
export { LogicView } from "./LogicView.tsx";
export { choicesOf, scopeOfForm, type Readable, type Scope } from "./scope.ts";
export { isUnfinished, NO_CONDITION } from "./shapes.ts";
export { dependentsOf, type Dependent, type Target } from "./uses/dependents.ts";
export { useSentence, useWording } from "./useSentence.ts";
