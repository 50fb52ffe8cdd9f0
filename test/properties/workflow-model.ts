// What docs/configure/workflows.md says of conditions and any-order groups, with no SQL behind it.

/** Each condition as it is published, and whether it is known not to hold. `null` is not known. */
export const conditions = {
  none: [undefined, () => false],
  minor: [{ field: "$age", op: "lt", value: 18 }, ({ age }) => age !== null && age >= 18],
  adult: [{ not: { field: "$age", op: "lt", value: 18 } }, ({ age }) => age !== null && age < 18],
  pets: [{ field: "apply.pets", op: "eq", value: true }, ({ pets }) => pets === false],
  either: [
    {
      any: [
        { field: "pets", op: "eq", value: false },
        { field: "$age", op: "gte", value: 18 },
      ],
    },
    ({ age, pets }) => pets === true && age === 16,
  ],
};

export class Model {
  age = null;
  pets = null;
  paused = false;
  done = new Set();
  groups;

  constructor(groups) {
    this.groups = groups;
  }

  applying() {
    return this.groups
      .map((group) => ({
        ...group,
        tasks: group.tasks.filter(({ condition }) => !conditions[condition][1](this)),
      }))
      .filter(({ tasks }) => tasks.length);
  }

  open() {
    const left = ({ tasks }) => tasks.filter(({ ref }) => !this.done.has(ref));
    const group = this.applying().find((one) => left(one).length);
    return !group || this.paused ? [] : left(group).slice(0, group.anyOrder ? undefined : 1);
  }

  expected() {
    const open = this.open();
    const stateOf = (task) =>
      this.done.has(task.ref) ? "complete" : open.includes(task) ? "open" : "locked";
    return {
      status: this.paused ? "paused" : open.length ? "active" : "completed",
      groups: this.applying().map(({ tasks }) => tasks.map((t) => `${t.ref}:${stateOf(t)}`)),
      current: (open.find(({ kind }) => kind === "form") ?? open[0])?.ref ?? null,
    };
  }
}
