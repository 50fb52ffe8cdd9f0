// Imported first, because these must be set before the bulk of the code loads.
import { enableCompileCache } from "node:module";
import { setFlagsFromString } from "node:v8";

// Keeps compiled code on disk between runs, in the system's temporary folder.
enableCompileCache();
// Keeps the young generation at a few megabytes. Left to grow it reaches 128, and is no faster.
setFlagsFromString("--semi-space-growth-factor=1");
// On a machine with much memory V8 would let the heap grow to four times what is in use.
setFlagsFromString("--heap-growing-percent=30");
