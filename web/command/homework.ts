import { invalid, show } from "../../wasm/instance/index.ts";
import { TASKS } from "../course/embed/settings.ts";
import { lockOf } from "../course/homework/hand-in.ts";
import { homeworkOf, inPart, shareHomework } from "../course/homework/homework.ts";
import type { Shared } from "../formats/link/index.ts";
import type { ConvertCall } from "./arguments.ts";

/** One homework of all the inputs, or the only input as it is, if nothing asks for a homework. */
export function gather(inputs: readonly Shared[], call: ConvertCall): Shared {
  const { title, tasks, password } = call.course;
  const several = inputs.length > 1;
  if (!several && (title ?? tasks ?? password) === undefined) return inputs[0];
  if ((call.settings.mode ?? "exercise") !== "exercise")
    throw invalid("A homework has the mode exercise.");
  if (password?.trim() === "") throw invalid("The password is empty.");
  const named = tasks?.split(",").map((task) => task.trim());
  if (
    named &&
    (named.length !== inputs.length ||
      !named.every((task) => TASKS.some((known) => known === task)))
  )
    throw invalid(
      `Give one of ${TASKS.join(", ")} for each of the ${inputs.length} files, not ${show(tasks)}.`,
    );

  const parts = inputs.flatMap(({ instance, settings }, place) => {
    try {
      const { parts } = homeworkOf({
        instance,
        settings: { ...settings, ...(named && { task: named[place] }) },
      });
      return several
        ? parts.map((part) => ({ ...part, text: part.text ?? part.instance.description }))
        : parts;
    } catch (error) {
      throw inPart(error, place, inputs.length);
    }
  });
  const terms = {
    ...(several ? call.settings : inputs[0].settings),
    ...(password && { handin: lockOf(password) }),
  };
  for (const name of ["task", "questions", "homework"]) Reflect.deleteProperty(terms, name);
  return shareHomework(
    { title: title ?? (several ? "Homework" : inputs[0].instance.title), parts },
    terms,
  );
}
