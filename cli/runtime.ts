// Imported first, because these must be set before the bulk of the code loads.
import { enableCompileCache } from "node:module";
import { setFlagsFromString } from "node:v8";

// Keeps compiled code on disk between runs, in the system's temporary folder.
enableCompileCache();
// On a machine with much memory V8 would let the heap grow to four times what is in use.
// Much less than this, and a busy gateway is forever collecting.
setFlagsFromString("--heap-growing-percent=60");
