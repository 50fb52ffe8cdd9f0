// Imported first, because these must be set before the bulk of the code loads.
import { enableCompileCache } from "node:module";
import { setFlagsFromString } from "node:v8";

// Keeps compiled code on disk between runs, in the system's temporary folder.
enableCompileCache();
// Building the schema, and then each request, makes much short-lived garbage.
setFlagsFromString("--semi-space-growth-factor=16");
// On a machine with much memory V8 would let the heap grow to four times what is in use.
// Much less than this, and a busy gateway is forever collecting.
setFlagsFromString("--heap-growing-percent=60");
