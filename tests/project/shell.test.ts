import { join } from "node:path";
import { expect, test } from "vitest";
import { invocation } from "../../scripts/shell.js";

test("a program is started without a shell, so its arguments stay whole", () => {
  const [file, args] = [join("no such", "cmake"), ["-S", "my projects"]];
  expect(invocation(file, args)).toEqual({ file, args, shell: false });
});

test("a batch file gets one line, with each word quoted", () => {
  expect(invocation("C:\\my sdk\\emcmake.bat", ["-S", "C:\\R & D\\"])).toEqual({
    file: '"C:\\my sdk\\emcmake.bat" "-S" "C:\\R & D\\\\"',
    args: [],
    shell: true,
  });
});
