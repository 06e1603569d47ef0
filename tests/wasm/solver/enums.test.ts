import { expect, test } from "vitest";
import { checkEnums, coreHeaders } from "../../../scripts/check-enums.ts";

const HEADERS = coreHeaders();

test("the library names the core's enums as they are", () => {
  expect(() => checkEnums(HEADERS)).not.toThrow();
});

test.each([
  [
    "swapped",
    "{ kAuto, kFlow, kOracle }",
    "{ kAuto, kOracle, kFlow }",
    "Value 2 of Engine is kOracle in core/, but flow in",
  ],
  [
    "added",
    "kFlow, kOracle }",
    "kFlow, kOracle, kNew }",
    "kNew in core/, but missing in wasm/solver/bridge/enums.ts",
  ],
  ["removed", "kFlow, kOracle }", "kFlow }", "missing in core/, but oracle"],
  ["given a number", "{ kAuto, kFlow,", "{ kAuto, kFlow = 7,", "Value 3 of Engine"],
  ["under another enum's name", "enum class Engine", "enum class Motor", "0 enums called Engine"],
])("values that are %s stop the build", (_, before, after, message) => {
  expect(() => checkEnums(HEADERS.replace(before, after))).toThrow(message);
});
