// Questions on overlapping penalties, and on what the second round makes of them.
import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import { readGauges, type Result, type Trace } from "../../../wasm/solver/index.ts";
import { without } from "../../figure/items.ts";
import { membersOf, splitBy } from "../../figure/steps/family.ts";
import { exists, givenUpAt, type Instant, instantAt, phaseOf } from "../../figure/steps/instant.ts";
import { moatName } from "../../figure/steps/names.ts";
import { sentenceAt } from "../../figure/steps/sentences.ts";
import { growthAfter, stepsOf } from "../../figure/steps/steps.ts";
import { amount, describeCost } from "../../figure/words.ts";
import { nextEventQuestion } from "./next-event.ts";
import { type Feedback, markSeveral, type Moment, type Question } from "./question.ts";
import { demandList } from "./wording.ts";

const MOST_AMOUNTS = 5;
const MOST_REASONS = 4;

type Wording = Pick<Question, "heading" | "prompt" | "step">;
type Outcome = Pick<Feedback, "reasons" | "step">;

const demandsAt = (instance: Instance, numbers: readonly number[]): string =>
  demandList(
    instance,
    numbers.map((d) => instance.demands[d].id),
  );

/** The other amounts are what the usual mistakes give. */
function amountQuestion(
  wording: Wording,
  answer: number,
  others: number[],
  outcome: Outcome,
): Question {
  const values = [answer, ...others, 2 * answer, answer + 1].filter(
    (value) => value >= 0 && value < Infinity,
  );
  // Sums leave noise in their last digits, which must not make an option of its own.
  const largest = Math.max(...values);
  const distinct = values.filter(
    (value, i) =>
      !values
        .slice(0, i)
        .some(
          (earlier) =>
            amount(earlier) === amount(value) || Math.abs(earlier - value) < 1e-9 * largest,
        ),
  );
  const shown = distinct.slice(0, MOST_AMOUNTS).sort((a, b) => a - b);
  const right = [shown.indexOf(answer)];
  return {
    ...wording,
    kind: "amount",
    options: shown.map((value) => ({ label: amount(value), detail: "" })),
    mark: (choice) => Promise.resolve({ ...markSeveral(choice, right), ...outcome, right }),
  };
}

function setsQuestion(
  { instance, instant: { family } }: Moment,
  wording: Wording,
  moats: number[],
  isRight: (moat: number) => boolean,
  outcome: (mistaken: number[]) => Outcome,
): Question {
  const right = [...moats.keys()].filter((i) => isRight(moats[i]));
  return {
    ...wording,
    kind: "sets",
    options: moats.map((moat) => ({
      vertices: [...membersOf(family, moat)],
      label: moatName(instance, family, moat),
      detail: "",
    })),
    mark: (choice) => {
      const mistaken = moats.filter((_, i) => choice.includes(i) !== right.includes(i));
      return Promise.resolve({
        ...markSeveral(choice, right),
        ...outcome(mistaken.slice(0, MOST_REASONS)),
        right,
      });
    },
  };
}

/** Asked at a step that a tight family follows. */
function familyQuestion(moment: Moment): Question {
  const { instance, result, instant, step } = moment;
  const { family } = instant;
  const next = instantAt(result, { step: step + 1, fraction: 0 }) as Instant;
  const moats = [...family.y.keys()].filter(
    (moat) => exists(instant, moat) && family.y[moat] > 0 && phaseOf(instant, moat) !== "tight",
  );
  const isRight = (moat: number): boolean => phaseOf(next, moat) === "tight";
  const why = (moat: number): string => {
    const [name, split] = [moatName(instance, family, moat), splitBy(family, moat)];
    const kept = without(split, givenUpAt(next));
    if (kept.length > 0)
      return `Moat ${name} splits ${demandsAt(instance, kept)}, which the family does not give up.`;
    // An entropy rule charges for vertices, so there may be no demand to name.
    if (!isRight(moat))
      return `Leaving moat ${name} apart would add more to the penalty than it has grown.`;
    return split.length > 0
      ? `Moat ${name} splits ${demandsAt(instance, split)}, which the family gives up.`
      : `Moat ${name} splits no demand, but a rule charges for leaving it apart, and the family has grown by that charge.`;
  };
  const prompt = `It is time ${amount(instant.time)}, and next a family goes tight. Pick all the moats that become tight with it. A moat that has merged into a larger one can be among them.`;
  return setsQuestion(
    moment,
    { heading: "Which family goes tight?", prompt, step },
    moats,
    isRight,
    (mistaken) => ({
      reasons: [...mistaken.map(why), sentenceAt(instance, result, step + 1)],
      step: step + 1,
    }),
  );
}

/** Asked at the end of round 1. Demands whose penalty has shrunk but not vanished come first. */
async function marginalQuestions({ instance, result, step }: Moment): Promise<Question[]> {
  const trace = result.trace as Trace;
  const { paid, paidPenalty } = trace.rounds[1];
  const penaltiesIn = async (round: number): Promise<number[]> =>
    (await readGauges(instance, trace, { round, time: 0 })).demands.map(({ penalty }) => penalty);
  const [alone, left] = [await penaltiesIn(0), await penaltiesIn(1)];
  const interest = (d: number): number =>
    left[d] < alone[d] ? (left[d] > 0 ? 3 : paid.includes(d) ? 1 : 2) : 0;
  const demands = [...alone.keys()].filter((d) => alone[d] > 0 && alone[d] < Infinity);
  const given = paid.length > 0 ? demandsAt(instance, paid) : "its tight sets";
  return demands
    .sort((a, b) => interest(b) - interest(a))
    .map((d) => {
      const name = demandsAt(instance, [d]);
      const prompt = `Round 1 gave up ${given}, and that now counts as paid. What is the marginal penalty of ${name} in round 2?`;
      const reason = `What round 1 gave up costs ${amount(paidPenalty)}. Together with ${name}, it costs ${amount(paidPenalty + left[d])}. The marginal penalty is the difference, ${amount(left[d])}. With nothing paid, it was ${amount(alone[d])}.`;
      const mistakes = [alone[d], 0, paidPenalty + left[d], alone[d] - left[d], paidPenalty];
      return amountQuestion({ heading: "What is left to lose?", prompt, step }, left[d], mistakes, {
        reasons: [reason],
        step,
      });
    });
}

/** Asked at the end of round 1. */
function restartQuestion(moment: Moment, second: Instant): Question {
  const { instance, result, instant, step } = moment;
  const { ids } = graphOf(instance);
  const grew = [...ids.keys()].filter((v) => instant.family.y[v] > 0);
  const grows = (v: number): boolean => phaseOf(second, v) === "growing";
  const why = (v: number): string =>
    grows(v)
      ? `${ids[v]} grows: leaving it alone would still add to the penalty.`
      : `${ids[v]} does not grow: leaving it alone adds nothing to what is paid.`;
  const prompt =
    "Round 2 starts with no edges, and with the tight sets of round 1 paid for. Pick all the vertices that grow a moat in it, if any.";
  return setsQuestion(
    moment,
    { heading: "Who grows in round 2?", prompt, step },
    grew,
    grows,
    (mistaken) => ({
      reasons: [...mistaken.map(why), sentenceAt(instance, result, step + 1)],
      step: step + 1,
    }),
  );
}

/** Asked when round 2 has its forest. */
function priceQuestion({ result, instant, step }: Moment): Question {
  const { outcome, paidPenalty } = instant.round;
  const first = (result.trace as Trace).rounds[0].outcome.cost;
  const prompt =
    "Round 2 has grown and pruned its forest. At what total cost does the algorithm compare it with round 1’s?";
  const reason = `Every round is priced at the original penalties, for what its own forest leaves unmet. ${describeCost(outcome)}. Round 1 cost ${amount(first)}.`;
  const mistakes = [
    outcome.edgeCost,
    outcome.edgeCost + paidPenalty,
    outcome.cost - paidPenalty,
    outcome.cost + paidPenalty,
    first,
  ];
  return amountQuestion(
    { heading: "What does round 2 cost?", prompt, step },
    outcome.cost,
    mistakes,
    { reasons: [reason], step: step + 1 },
  );
}

/** None where round 1 gives nothing up. */
export async function roundQuestions(
  instance: Instance,
  result: Result,
  most: number,
): Promise<Question[]> {
  const steps = stepsOf(result);
  const [first, second] = [...steps.keys()].filter((step) => steps[step].kind === "outcome");
  if (second === undefined) return [];
  const at = (step: number): Moment => {
    const instant = instantAt(result, { step, fraction: 0 }) as Instant;
    return { instance, result, instant, step };
  };
  const families = [...Array(first).keys()]
    .filter((step) => steps[step + 1].kind === "tight" && growthAfter(steps, step) > 0)
    .map((step) => familyQuestion(at(step)));
  const marginals = await marginalQuestions(at(first));
  const start = at(first + 1);
  // The most telling come first, since there may be room for only a few. Those kept are asked in order of time.
  const wanted = [
    marginals.at(0),
    families.at(0),
    restartQuestion(at(first), start.instant),
    growthAfter(steps, start.step) > 0 ? nextEventQuestion(start) : undefined,
    priceQuestion(at(second - 1)),
    ...families.slice(1),
    ...marginals.slice(1),
  ];
  return wanted
    .filter((question) => question !== undefined)
    .filter(({ options }) => options.length > 1)
    .slice(0, most)
    .sort(
      (a, b) =>
        (a.step ?? 0) - (b.step ?? 0) || Number(a.kind === "sets") - Number(b.kind === "sets"),
    );
}
