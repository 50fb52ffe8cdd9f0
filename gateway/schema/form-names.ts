// Nearly every save asks for `form { code version }`, which would be a second statement. These never
// change, and whoever sees a response sees its form, so they are remembered by the form's id.
import { LRUCache } from "lru-cache";
import { PgSelectSingleStep } from "postgraphile/@dataplan/pg";
import { context, defaultPlanResolver, lambda, UnbatchedStep, Step } from "postgraphile/grafast";

const REMEMBERED = ["id", "code", "version"];
type Names = Record<string, unknown>;

/** Stands for a response's form, and fetches its row only if another field is asked for. */
class LazyFormStep extends UnbatchedStep {
  override isSyncAndSafe = true;
  readonly fetch: ($response: Step) => Step;

  constructor($response: PgSelectSingleStep, fetch: ($response: Step) => Step) {
    super();
    this.addDependency($response);
    this.fetch = fetch;
  }

  get $response(): PgSelectSingleStep {
    return this.getDep(0) as PgSelectSingleStep;
  }

  unbatchedExecute(_extra: unknown, response: unknown): unknown {
    return response;
  }
}

export function makeFormNamesPlugin(): GraphileConfig.Plugin {
  const known = new LRUCache<string, Names>({ max: 10_000 });

  async function load(id: string, { withPgClient, pgSettings }: Grafast.Context): Promise<Names> {
    const text = `select ${REMEMBERED} from app_public.forms where id = $1`;
    const { rows } = await withPgClient(pgSettings, (db) =>
      db.query<Names>({ text, values: [id] }),
    );
    known.set(id, rows[0]);
    return rows[0];
  }
  const namesOf = ([id, request]: readonly [string, Grafast.Context]) =>
    known.get(id) ?? load(id, request);

  return {
    name: "FormNamesPlugin",
    description: "Answers `form { id code version }` of a mutation's response from memory.",
    schema: {
      hooks: {
        GraphQLObjectType: (type) => (type.name === "Form" ? { ...type, assertStep: Step } : type),

        GraphQLObjectType_fields_field(field, _build, { Self, scope: { fieldName } }) {
          const stock = field.plan ?? defaultPlanResolver;
          if (Self.name === "FormResponse" && fieldName === "form") {
            return {
              ...field,
              plan: ($response, ...rest) =>
                $response instanceof PgSelectSingleStep && $response.mode === "mutation"
                  ? new LazyFormStep($response, ($row) => stock($row, ...rest) as Step)
                  : stock($response, ...rest),
            };
          }
          if (Self.name !== "Form") return field;
          return {
            ...field,
            plan($form, ...rest) {
              if (!($form instanceof LazyFormStep)) return stock($form, ...rest);
              const { $response } = $form;
              if (!REMEMBERED.includes(fieldName)) return stock($form.fetch($response), ...rest);
              const $names = lambda([$response.get("form_id"), context()], namesOf);
              return lambda($names, (names) => names?.[fieldName], true);
            },
          };
        },
      },
    },
  };
}
