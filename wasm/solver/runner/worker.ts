// The script that a worker runs, in a browser or in Node.

import { Executor } from "./executor.ts";
import { serve } from "./serve.ts";

serve(([core]) => new Executor(core));
