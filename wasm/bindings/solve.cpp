#include "solve/solve.h"

#include <emscripten/bind.h>

#include "bindings/convert.h"
#include "explain/prunings.h"
#include "explain/splits.h"
#include "moats/dead_sets.h"
#include "penalty/evaluate.h"
#include "solve/admit.h"

namespace prizeforest::bindings {
namespace {

template <class Number, class Key = Index, class Get>
val writeColumn(Index size, Get get) {
  std::vector<Number> column(size);
  for (Key key = 0; key < size; ++key) column[key] = static_cast<Number>(get(key));
  return writeArray(column);
}

val writeTightEvent(const TightEvent& event) {
  return objectOf("time", event.time, "merges", event.merges, "demands", writeArray(event.demands));
}

val writeHistory(const LaminarFamily& moats, const std::vector<Pruning>& prunings,
                 const std::vector<SplitRun>& runs) {
  const Index size = moats.size();
  const auto& merges = moats.merges;
  val object = val::object();
  object.set("parent",
             writeColumn<std::int32_t, MoatId>(size, [&](MoatId m) { return moats.parent[m]; }));
  object.set("born", writeColumn<double, MoatId>(size, [&](MoatId m) { return moats.born(m); }));
  object.set("y", writeColumn<double, MoatId>(size, [&](MoatId m) { return moats.y(m); }));
  object.set("tightAt",
             writeColumn<double, MoatId>(size, [&](MoatId m) { return moats.tightAt(m); }));
  object.set("tightBy",
             writeColumn<std::int32_t, MoatId>(size, [&](MoatId m) { return moats.tightBy[m]; }));
  object.set("mergeEdges",
             writeColumn<EdgeId>(sizeOf(merges), [&](Index i) { return merges[i].edge; }));
  object.set("mergeParts", writeColumn<MoatId>(2 * sizeOf(merges), [&](Index i) {
               return merges[i / 2].parts[i % 2];
             }));
  object.set("tightEvents", writeList(moats.tightEvents, writeTightEvent));
  object.set("prunedEdges",
             writeColumn<EdgeId>(sizeOf(prunings), [&](Index i) { return prunings[i].edge; }));
  object.set("prunedBy", writeColumn<std::int32_t>(sizeOf(prunings),
                                                   [&](Index i) { return prunings[i].moat; }));
  object.set(
      "splits", writeColumn<std::int32_t>(3 * sizeOf(runs), [&](Index i) {
        return std::array<Index, 3>{runs[i / 3].demand, runs[i / 3].from, runs[i / 3].until}[i % 3];
      }));
  return object;
}

val solveProblem(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  const Problem& problem = plain.problem();
  Options options = readOptions(request);
  options.keepsRounds = request["trace"].as<bool>();
  if (!request["start"].isUndefined())
    options.start = plain.plainSolution(readArray<EdgeId>(request["start"]));
  HookMonitor monitor(hooks, &plain);
  Rounds result = solve(problem, options, monitor);
  plain.restore(result);

  const auto writeRound = [&](const Round& round) {
    val object = val::object();
    object.set("solution", writeSolution(round.solution));
    object.set("dual", round.dual);
    object.set("paidBefore", round.paidBefore);
    if (options.keepsRounds) {
      std::vector<Pruning> prunings = pruningsOf(problem.graph, round);
      std::erase_if(prunings,
                    [&](const Pruning& pruning) { return plain.isRequired(pruning.edge); });
      object.set("history", writeHistory(round.moats, prunings,
                                         splitRuns(problem, round.solution.root, round.moats)));
      object.set("spendsPrizes", round.pruned >= Pruned::kStrongly);
      const bool isStill = round.root != kNone && round.moats.y(moatOf(round.root)) == 0;
      if (isStill) object.set("stillRoot", Index{round.root});
      object.set("waived", writeArray(round.waived));
      if (round.pruned == Pruned::kStrongly && round.root != kNone) {
        const auto kept = pruneDeadSets(problem.graph, round.moats, round.root);
        object.set("textbook",
                   writeSolution(plain.restored(evaluate(problem, kept, round.solution.root))));
      }
    }
    return object;
  };
  val answer = writeBoundedSolution(result);
  answer.set("rounds", writeList(result.rounds, writeRound));
  answer.set("winner", result.winner);
  answer.set("guarantee", result.guarantee);
  if (options.keepsRounds) answer.set("stages", writeList(result.stages, writeStage));
  return answer;
}

val evaluateEdges(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  const Problem& problem = plain.problem();
  checkWellFormed(problem);
  return writeSolution(plain.evaluate(readArray<EdgeId>(request["edges"])));
}

}  // namespace

EMSCRIPTEN_BINDINGS(solve) {
  emscripten::function("solve", &guarded<solveProblem>);
  emscripten::function("evaluate", &guarded<evaluateEdges>);
}

}  // namespace prizeforest::bindings
