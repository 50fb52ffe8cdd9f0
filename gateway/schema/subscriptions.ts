import { constant, context, listen, type GrafastSubscriber, type Step } from "postgraphile/grafast";
import { extendSchema } from "postgraphile/utils";

export type Feed = "tasks" | "queue";

export interface Change {
  initial: boolean;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace
  namespace Grafast {
    interface Context {
      /** The caller's feeds. Only a websocket has them. */
      feeds: GrafastSubscriber<Record<Feed, Change>>;
    }
  }
}

const following = (feed: Feed) => ({
  subscribePlan: () => listen(context().get("feeds"), feed, ($change) => $change),
  plan: ($change: Step) => $change,
});

export const SubscriptionsPlugin = extendSchema(
  {
    typeDefs: /* GraphQL */ `
      extend type Subscription {
        "One of the caller's own tasks or enrollments changed."
        myTasksChanged: Change!
        "The review queue or the caseload changed, in a part that the caller may see. For staff."
        myQueueChanged: Change!
      }

      "A sign that it is time to read again. Changes close together may give only one."
      type Change {
        "True for the first event, which comes as soon as the subscription is in place."
        initial: Boolean!
        "Reads anything as it is now, with the caller's rights."
        query: Query!
      }
    `,
    objects: {
      Subscription: {
        plans: { myTasksChanged: following("tasks"), myQueueChanged: following("queue") },
      },
      Change: { plans: { query: () => constant(true) } },
    },
  },
  "SubscriptionsPlugin",
);
