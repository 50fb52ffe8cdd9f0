// PostGraphile parses every registered behavior anew each time it asks whether an entity has one,
// which is a third of the time that building this schema takes. This remembers the answers.
type Behavior = GraphileBuild.Build["behavior"];

let isInstalled = false;

/** On the class, because the instance is frozen. */
function remember(prototype: Behavior): void {
  const matches = prototype.entityMatches;
  const seen = new WeakMap<Behavior, Map<string, Map<string, boolean | undefined>>>();
  prototype.entityMatches = function (this: Behavior, type, entity, filter) {
    const filters = seen.get(this) ?? seen.set(this, new Map()).get(this)!;
    const answers = filters.get(`${type} ${filter}`);
    if (!answers) {
      // The first time goes the whole way, so a behavior that is not registered is still reported.
      filters.set(`${type} ${filter}`, new Map());
      return matches.call(this, type, entity, filter);
    }
    const { behaviorString } = this.getBehaviorForEntity(type, entity);
    if (!answers.has(behaviorString))
      answers.set(behaviorString, this.stringMatches(behaviorString, filter));
    return answers.get(behaviorString);
  };
}

export const BehaviorCachePlugin: GraphileConfig.Plugin = {
  name: "BehaviorCachePlugin",
  description: "Makes building the schema quicker. It changes nothing in the schema.",
  schema: {
    hooks: {
      init(spec, { behavior }) {
        if (!isInstalled) remember(Object.getPrototypeOf(behavior));
        isInstalled = true;
        return spec;
      },
    },
  },
};
