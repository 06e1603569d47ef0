import type { NumberedInstance } from "../instance/index.ts";
import type { CoreAnswer, CoreHistory } from "./bridge/calls.ts";
import { nameSolution, toList } from "./naming.ts";
import type { RoundTrace, TightEvent, Trace, TraceEvent } from "./trace.ts";

function eventsOf(history: CoreHistory): TraceEvent[] {
  const { born, mergeEdges, mergeParts, tightBy } = history;
  const vertexCount = born.length - mergeEdges.length;
  const events: TraceEvent[] = [];
  let merged = 0;
  const addMergesUpTo = (count: number): void => {
    for (; merged < count; merged++) {
      const moat = vertexCount + merged;
      const parts: [number, number] = [mergeParts[2 * merged], mergeParts[2 * merged + 1]];
      events.push({ kind: "merge", time: born[moat], edge: mergeEdges[merged], moat, parts });
    }
  };

  const tightEvents = history.tightEvents.map(({ time, merges, demands }) => {
    const event: TightEvent = { kind: "tight", time, moats: [], demands: toList(demands.sort()) };
    addMergesUpTo(merges);
    events.push(event);
    return event;
  });
  addMergesUpTo(mergeEdges.length);
  tightBy.forEach((event, moat) => event >= 0 && tightEvents[event].moats.push(moat));
  history.prunedEdges.forEach((edge, i) =>
    events.push({ kind: "prune", edge, moat: history.prunedBy[i] }),
  );
  return events;
}

export function readTrace(
  answer: Pick<CoreAnswer, "rounds" | "winner" | "stages">,
  numbered: NumberedInstance,
): Trace {
  const rounds: RoundTrace[] = [];
  let paid: number[] = [];
  for (const {
    history,
    solution,
    dual,
    paidBefore,
    spendsPrizes,
    stillRoot,
    waived,
    textbook,
  } of answer.rounds) {
    if (!history) continue;
    const { parent, born, y, tightAt, splits } = history;
    rounds.push({
      moats: { parent, born, y, tightAt, splits },
      events: eventsOf(history),
      paid: spendsPrizes ? toList(waived) : paid,
      paidPenalty: paidBefore,
      dual,
      outcome: nameSolution(solution, numbered),
      spendsPrizes,
      ...(stillRoot !== undefined && { stillRoot }),
      ...(textbook && { textbook: nameSolution(textbook, numbered) }),
    });
    const givenUp = history.tightEvents.flatMap((event) => toList(event.demands));
    paid = [...paid, ...givenUp].sort((a, b) => a - b);
  }
  const stages = (answer.stages ?? []).map(({ value, vertices, added, candidate }) => ({
    value,
    vertices: toList(vertices),
    added: toList(added),
    ...(candidate && { candidate: nameSolution(candidate, numbered) }),
  }));
  return { rounds, winner: answer.winner, stages };
}
