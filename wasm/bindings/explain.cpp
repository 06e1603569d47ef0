#include <emscripten/bind.h>

#include "bindings/convert.h"
#include "explain/charge_curve.h"
#include "explain/gauges.h"
#include "explain/proof.h"
#include "penalty/evaluate.h"

namespace prizeforest::bindings {
namespace {

val writeGauge(const Gauge& gauge) {
  return objectOf("family", writeArray(gauge.family), "y", gauge.y, "penalty", gauge.penalty);
}

val gaugesAt(const val& request, const val& hooks) {
  const Gauges gauges = readGauges(readProblem(request["problem"], hooks).problem(),
                                   {readVertex(request["root"]), readFamily(request["paid"]),
                                    readFamily(request["moats"]), readArray<double>(request["y"])});
  return objectOf("demands", writeList(gauges.demands, writeGauge), "rules",
                  writeList(gauges.rules, writeGauge));
}

val plotRule(const val& request, const val& /*hooks*/) {
  const ChargeCurve curve = chargeCurveOf(readRule(request["rule"]));
  return objectOf("unmet", writeArray(curve.unmet), "charge", writeArray(curve.charge));
}

val writeBounded(const Bounded& bounded) {
  return objectOf("value", bounded.value, "bound", bounded.bound);
}

val writeTightSet(const TightSet& set) {
  return objectOf("moat", writeIndex(set.moat), "y", set.y, "standing",
                  static_cast<int>(set.standing), "cutEdges", writeArray(set.cutEdges));
}

val proveFactor(const val& request, const val& hooks) {
  const PlainProblem plain = readProblem(request["problem"], hooks);
  const Problem& problem = plain.problem();
  HookMonitor monitor(hooks);
  const Solution optimum =
      evaluate(problem, plain.plainSolution(readArray<EdgeId>(request["edges"])).edges,
               readVertex(request["root"]));
  const Proof proof = proofFor(problem, optimum, monitor);
  val object = val::object();
  object.set("sets", writeList(proof.sets, writeTightSet));
  object.set("dual", proof.dual);
  object.set("yPaid", proof.yPaid);
  object.set("ySingle", proof.ySingle);
  object.set("yMultiple", proof.yMultiple);
  object.set("tightPenalty", proof.tightPenalty);
  object.set("optimum", writeBounded(proof.optimum));
  object.set("firstRound", writeBounded(proof.firstRound));
  object.set("trimmedOptimum", writeBounded(proof.trimmedOptimum));
  if (proof.laterRounds) object.set("laterRounds", writeBounded(*proof.laterRounds));
  object.set("answer", writeBounded(proof.answer));
  return object;
}

}  // namespace

EMSCRIPTEN_BINDINGS(explain) {
  emscripten::function("gauges", &guarded<gaugesAt>);
  emscripten::function("proof", &guarded<proveFactor>);
  emscripten::function("chargeCurve", &guarded<plotRule>);
}

}  // namespace prizeforest::bindings
