import { LRUCache } from "lru-cache";
import {
  GraphQLError,
  Lexer,
  parse,
  Source,
  specifiedRules,
  TokenKind,
  validate,
  type DocumentNode,
  type GraphQLSchema,
} from "postgraphile/graphql";
import { Refusal, type FormatError } from "../errors.ts";
import { limits } from "../limits.ts";
import { depthRule } from "./depth.ts";
import { loneSecretRule } from "./lone-secret.ts";
import { storableLiteralsRule } from "./storable.ts";

type Parsed =
  | { document: DocumentNode; errors?: undefined }
  | { document?: undefined; errors: readonly GraphQLError[] };

const RULES = [...specifiedRules, depthRule, loneSecretRule, storableLiteralsRule];
const OPENING: string[] = [TokenKind.BRACE_L, TokenKind.BRACKET_L];
const CLOSING: string[] = [TokenKind.BRACE_R, TokenKind.BRACKET_R];

/** Parsing recurses and validation is quadratic, so size is checked first, on the bare tokens. */
function refuseOversized(source: Source): void {
  const lexer = new Lexer(source);
  for (let tokens = 1, depth = 0; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    if (OPENING.includes(lexer.token.kind)) depth++;
    if (CLOSING.includes(lexer.token.kind)) depth--;
    if (tokens > limits.queryTokens) {
      const message = `A query may hold at most ${limits.queryTokens} tokens. Send large values as variables.`;
      throw new Refusal("LIMIT_EXCEEDED", message);
    }
    if (depth > limits.valueDepth) {
      const message = `A query may be at most ${limits.queryDepth} fields deep, and a value ${limits.valueDepth} levels.`;
      throw new Refusal("LIMIT_EXCEEDED", message);
    }
  }
}

/** Valid queries are remembered: Grafast reuses a plan only for the very same document object. */
export function makeParser(schema: GraphQLSchema, format: FormatError): (query: string) => Parsed {
  const documents = new LRUCache<string, DocumentNode>({
    max: 500,
    maxSize: 1_000_000,
    sizeCalculation: (_document, query) => query.length,
  });

  return (query) => {
    const known = documents.get(query);
    if (known) return { document: known };
    try {
      const source = new Source(query);
      refuseOversized(source);
      const document = parse(source);
      const errors = validate(schema, document, RULES);
      if (errors.length > 0) return { errors: errors.map(format) };
      documents.set(query, document);
      return { document };
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [format(error)] };
      throw error;
    }
  };
}
