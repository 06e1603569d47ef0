// A lazy part: all that a budget needs.
export { solveWithin } from "../../../wasm/solver/index.ts";
