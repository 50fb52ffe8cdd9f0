import { errorMessage } from "../../formats/errors.ts";

export interface Report {
  failed: string[];
  ok(topic: string, text: string): void;
  /** Something that works, but may not be what the operator wants. */
  warn(topic: string, text: string): void;
  /** Prints what `look` returns, or fails the topic with what it throws. True if it passed. */
  check(topic: string, look: () => Promise<string | void>): Promise<boolean>;
}

const print = (verdict: string) => (topic: string, text: string) =>
  console.log(`${verdict.padEnd(6)}${topic.padEnd(14)}${text}`);

export function makeReport(): Report {
  const failed: string[] = [];
  return {
    failed,
    ok: print("ok"),
    warn: print("warn"),
    async check(topic, look) {
      try {
        const text = await look();
        if (text) print("ok")(topic, text);
        return true;
      } catch (error) {
        failed.push(topic);
        print("FAIL")(topic, errorMessage(error));
        return false;
      }
    },
  };
}
