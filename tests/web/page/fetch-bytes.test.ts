import { afterEach, expect, test, vi } from "vitest";
import { fetchBytes } from "../../../web/page/element/fetch-bytes.ts";

afterEach(() => void vi.unstubAllGlobals());

const answerWith = (body: BodyInit, init?: ResponseInit) =>
  vi.stubGlobal("fetch", async () => new Response(body, init));

test("a response is read whole, and a failed one names its status", async () => {
  answerWith("edge a b 1");
  expect(new TextDecoder().decode(await fetchBytes("a.txt"))).toBe("edge a b 1");
  answerWith("", { status: 404 });
  await expect(fetchBytes("a.txt")).rejects.toThrow("404");
});

test("an endless response is cut off at the limit", async () => {
  const chunk = new Uint8Array(2 ** 24);
  const cancel = vi.fn();
  answerWith(new ReadableStream({ pull: (controller) => controller.enqueue(chunk), cancel }));
  await expect(fetchBytes("a.txt")).rejects.toMatchObject({ code: "too-large" });
  expect(cancel).toHaveBeenCalled();
});
