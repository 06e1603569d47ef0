// The script of a worker that solves linear programs.

import { serve } from "../runner/serve.ts";
import { HighsExecutor } from "./highs-executor.ts";

serve(([core, highs]) => new HighsExecutor(core, highs));
