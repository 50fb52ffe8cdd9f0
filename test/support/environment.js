// Jest's Node environment, with a way to load a module outside the test file's sandbox: see transform.js.
import { TestEnvironment } from "jest-environment-node";

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.importOutside = (url) => import(url);
  }
}
