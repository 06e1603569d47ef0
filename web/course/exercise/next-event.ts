// "What happens next?", while moats grow.
import { readGauges, type Trace } from "../../../wasm/solver/index.ts";
import { graphOf, solvedEnds } from "../../../wasm/instance/index.ts";
import { membersOf, splitBy } from "../../figure/steps/family.ts";
import {
  type Instant,
  instantAt,
  outermostOf,
  paintersOf,
  phaseOf,
  totalGrown,
} from "../../figure/steps/instant.ts";
import { edgeName, moatName } from "../../figure/steps/names.ts";
import { sentenceAt } from "../../figure/steps/sentences.ts";
import { growthAfter, stepsOf } from "../../figure/steps/steps.ts";
import { amount } from "../../figure/words.ts";
import type { Feedback, Moment, Option, Question } from "./question.ts";
import { demandList } from "./wording.ts";

/** A wait within this share of the shortest counts as a tie: the numbers shown are rounded. */
const TOO_CLOSE = 0.005;

interface Context extends Moment {
  /** Until the next event. */
  readonly wait: number;
}

interface Candidate extends Option {
  /** Until it would happen. */
  readonly wait: number;
  readonly explain: (right: boolean) => string | Promise<string>;
}

/** Each edge between two components. One of them may fill in a tie and still not be built. */
function edgeCandidates({ instance, result, instant, step, wait: shortest }: Context): Candidate[] {
  const [{ costs }, ends] = [graphOf(instance), solvedEnds(instance)];
  const tops = outermostOf(instant);
  const nextTops = outermostOf(instantAt(result, { step: step + 1, fraction: 0 }) as Instant);
  return [...costs.keys()].flatMap((edge) => {
    const [u, v] = [ends[2 * edge], ends[2 * edge + 1]];
    const { required, forbidden } = instance.edges[edge];
    if (tops[u] === tops[v] || forbidden) return [];
    const cost = required ? 0 : costs[edge];
    const rate = [u, v].filter((end) => phaseOf(instant, tops[end]) === "growing").length;
    const paid = totalGrown(instant, paintersOf(instant, u, v).flat());
    const label = edgeName(instance, edge);
    const detail = required ? "required" : `${amount(paid)} of ${amount(cost)}`;
    if (rate === 0 && cost <= paid) {
      const taken = nextTops[u] === nextTops[v];
      const free = `Edge ${label} ${required ? "is required, so moats need not pay for it" : "has nothing left to pay"}.`;
      const when = taken
        ? "It is taken at the same instant, as a growing moat reaches it."
        : "It is taken once a growing moat reaches it, and none does so next.";
      return {
        edge,
        label,
        detail,
        wait: taken ? shortest : Infinity,
        explain: () => `${free} ${when}`,
      };
    }
    const wait = rate === 0 ? Infinity : (cost - paid) / rate;
    const payers = rate === 1 ? "one moat" : "two moats";
    const explain = (right: boolean): string =>
      rate === 0
        ? `Nothing is paying for ${label}: neither end is in a growing moat.`
        : `Edge ${label} had ${amount(cost - paid)} left to pay. With ${payers} paying, that takes time ${amount(wait)}.` +
          (right ? "" : ` The next event took only ${amount(shortest)}.`);
    return { edge, label, detail, wait, explain };
  });
}

/** A moat cannot be tight while a demand that it splits has penalty to spare. */
async function whyLoose(
  { instance, result, instant, wait }: Context,
  moat: number,
): Promise<string> {
  const name = moatName(instance, instant.family, moat);
  const split = splitBy(instant.family, moat);
  const named = (d: number): string => demandList(instance, [instance.demands[d].id]);
  const required = split.find((d) => instance.demands[d].required);
  if (required !== undefined)
    return `Moat ${name} can never go tight: it splits ${named(required)}, which is required.`;
  const time = instant.time + wait;
  const { demands } = await readGauges(instance, result.trace as Trace, {
    round: instant.step.round,
    time,
  });
  const spare = (d: number): number => demands[d].penalty - demands[d].y;
  const loosest = split.sort((a, b) => spare(b) - spare(a)).at(0);
  const still = `Moat ${name} is not yet tight at time ${amount(time)}`;
  if (loosest === undefined || spare(loosest) <= TOO_CLOSE * wait)
    return `${still}: every family that it belongs to has penalty to spare.`;
  const { y, penalty } = demands[loosest];
  return `${still}. It splits ${named(loosest)}, and the family nearest to giving that up has grown by only ${amount(y)} of its penalty, ${amount(penalty)}.`;
}

function moatCandidates(context: Context): Candidate[] {
  const { instance, instant } = context;
  const { family, time } = instant;
  // Without any penalty, a student has no reason to think about tight moats.
  if (instance.demands.every(({ required }) => required) && !instance.rules?.length) return [];
  return [...family.y.keys()]
    .filter((moat) => phaseOf(instant, moat) === "growing")
    .map((moat) => {
      const label = moatName(instance, family, moat);
      return {
        vertices: [...membersOf(family, moat)],
        label,
        detail: `y = ${amount(totalGrown(instant, [moat]))}`,
        wait: family.tightAt[moat] - time,
        explain: (right) =>
          right ? `Moat ${label} is in a family that goes tight.` : whyLoose(context, moat),
      };
    });
}

/** Asked at a step after which the moats grow. */
export function nextEventQuestion(moment: Moment): Question {
  const { instance, result, instant, step } = moment;
  const steps = stepsOf(result);
  const context = { ...moment, wait: growthAfter(steps, step) };
  const moats = moatCandidates(context);
  const options = [...edgeCandidates(context), ...moats];
  const right = [...options.keys()].filter(
    (i) => options[i].wait <= context.wait * (1 + TOO_CLOSE),
  );
  const events = [step + 1];
  if (growthAfter(steps, step + 1) === 0 && steps[step + 2].kind === "tight") events.push(step + 2);

  const mark = async ([picked]: readonly number[]): Promise<Feedback> => {
    const correct = right.includes(picked);
    const tied = right.length > 1 && right.some((i) => options[i].edge !== undefined);
    const filled = correct ? undefined : right.find((i) => options[i].edge !== undefined);
    return {
      score: Number(correct),
      verdict: correct ? "Right." : "Not quite.",
      reasons: [
        await options[picked].explain(correct),
        ...(filled === undefined ? [] : [await options[filled].explain(true)]),
        ...events.map((event) => sentenceAt(instance, result, event)),
        ...(tied ? ["This is a tie, or too close to call, so each ticked answer counts."] : []),
      ],
      right,
      step: events.at(-1),
    };
  };
  const { round } = instant.step;
  const or = moats.length > 0 ? ", or a moat that goes tight before any does" : "";
  return {
    kind: "next",
    heading: "What happens next?",
    prompt: `It is time ${amount(instant.time)}${round > 0 ? ` of round ${round + 1}` : ""}. Pick the edge that is paid for next${or}.`,
    options,
    step,
    mark,
  };
}
