// The gateway runs outside a test file's sandbox (see transform.js), so spies must be put there too.
import { jest } from "@jest/globals";

const { default: pg } = await importOutside("pg");
const { default: realConsole } = await importOutside("node:console");

export const spyOnQueries = () => jest.spyOn(pg.Client.prototype, "query");
export const spyOnConsoleErrors = () => jest.spyOn(realConsole, "error");
