#include "bindings/convert.h"

#include <cstdint>

namespace prizeforest::bindings {
namespace {

// These two are not inlined, or their long loops would have the engine optimise all of their
// caller, for nothing.
[[gnu::noinline]] std::vector<Edge> readEdges(const val& problem) {
  const auto ends = readArray<Vertex>(problem["ends"]);
  const auto costs = readArray<double>(problem["costs"]);
  std::vector<Edge> edges(costs.size());
  for (EdgeId id = 0; id < sizeOf(edges); ++id)
    edges[id] = {ends[2 * id], ends[2 * id + 1], costs[id]};
  return edges;
}

[[gnu::noinline]] std::vector<Demand> readDemands(const val& table) {
  const auto kinds = readArray<std::uint8_t>(table["kinds"]);
  const auto starts = readArray<Index>(table["starts"]);
  const auto vertices = readArray<Vertex>(table["vertices"]);
  const auto amounts = readArray<double>(table["charges"]);
  const auto moduli = readArray<double>(table["moduli"]);
  const auto penalties = readArray<double>(table["penalties"]);

  std::vector<Demand> demands;
  demands.reserve(kinds.size());
  for (DemandId id = 0; id < sizeOf(kinds); ++id) {
    const auto kind = static_cast<DemandKind>(kinds[id]);
    if (kind == DemandKind::kReach) {
      demands.push_back(Demand::reach(vertices[starts[id]], penalties[id]));
    } else if (kind == DemandKind::kConnect) {
      demands.push_back(Demand::connect(
          {vertices.begin() + starts[id], vertices.begin() + starts[id + 1]}, penalties[id]));
    } else {
      std::vector<Charge> charges;
      for (Index i = starts[id]; i < starts[id + 1]; ++i) {
        charges.push_back({vertices[i], static_cast<std::int64_t>(amounts[i])});
      }
      demands.push_back(Demand::balance(std::move(charges), static_cast<std::int64_t>(moduli[id]),
                                        penalties[id]));
    }
  }
  return demands;
}

Formula readFormula(const val& postfix) {
  const auto operations = readArray<std::uint8_t>(postfix["operations"]);
  const auto numbers = readArray<double>(postfix["numbers"]);
  std::vector<Formula::Step> steps;
  for (Index i = 0; i < sizeOf(operations); ++i) {
    steps.push_back({static_cast<Operation>(operations[i]), numbers[i]});
  }
  return steps.empty() ? Formula() : Formula(std::move(steps));
}

void stopUnless(bool goOn) {
  if (!goOn) throw Stopped{};
}

}  // namespace

Vertex readVertex(const val& number) {
  return Vertex(static_cast<Index>(number.as<std::int32_t>()));
}

val writeIndex(Index index) { return val(static_cast<std::int32_t>(index)); }

Family readFamily(const val& sets) {
  Family family(sets["length"].as<Index>());
  for (Index i = 0; i < sizeOf(family); ++i) family[i] = readArray<Vertex>(sets[i]);
  return family;
}

val writeFamily(const Family& family) { return writeList(family, writeArray<Vertex>); }

Rule readRule(const val& rule) {
  Rule read{static_cast<RuleKind>(rule["kind"].as<int>()),
            {},
            rule["amount"].as<double>(),
            readArray<double>(rule["steps"]),
            readFormula(rule["formula"])};
  const auto members = readArray<Index>(rule["members"]);
  const auto weights = readArray<double>(rule["weights"]);
  for (Index i = 0; i < sizeOf(members); ++i) read.members.push_back({members[i], weights[i]});
  return read;
}

PlainProblem readProblem(const val& problem, const val& hooks) {
  Problem read{{problem["vertexCount"].as<Index>(), readEdges(problem)},
               readDemands(problem["demands"]),
               {},
               readVertex(problem["root"])};
  const val rules = problem["rules"];
  for (Index i = 0; i < rules["length"].as<Index>(); ++i) read.rules.push_back(readRule(rules[i]));
  if (const val oracle = hooks["oracle"]; !oracle.isUndefined()) {
    read.oracle = [oracle](const Family& family) {
      // Flat, since an array for each set would cost far more than most oracles do.
      std::vector<Index> sizesAndVertices;
      for (const std::vector<Vertex>& set : family) {
        sizesAndVertices.push_back(sizeOf(set));
        sizesAndVertices.insert(sizesAndVertices.end(), set.begin(), set.end());
      }
      const val value = oracle(writeArray(sizesAndVertices));
      stopUnless(!value.isUndefined());
      return value.as<double>();
    };
  }
  return {std::move(read),
          {problem["penaltyFactor"].as<double>(), readArray<EdgeId>(problem["required"]),
           readArray<EdgeId>(problem["forbidden"])}};
}

Options readOptions(const val& request) {
  return {static_cast<Algorithm>(request["algorithm"].as<int>()),
          static_cast<Engine>(request["engine"].as<int>()), request["effort"].as<double>(),
          request["seed"].as<Index>()};
}

val writeSolution(const Solution& solution) {
  val object = val::object();
  object.set("edges", writeArray(solution.edges));
  object.set("root", writeIndex(solution.root));
  object.set("edgeCost", solution.edgeCost);
  object.set("penalty", solution.penalty);
  object.set("cost", solution.cost());
  object.set("unmet", writeArray(solution.unmet));
  object.set("ruleCharges", writeArray(solution.ruleCharges));
  return object;
}

val writeStage(const Stage& stage) {
  val object = objectOf("value", stage.value, "vertices", writeArray(stage.vertices), "added",
                        writeArray(stage.added));
  if (stage.candidate) object.set("candidate", writeSolution(*stage.candidate));
  return object;
}

val writeBoundedSolution(const BoundedSolution& best) {
  val object = writeSolution(best.solution);
  object.set("lowerBound", best.isOptimal() ? best.solution.cost() : best.lowerBound);
  object.set("optimal", best.isOptimal());
  return object;
}

void HookMonitor::onProgress(Phase phase, double fraction) {
  stopUnless(hooks_.call<bool>("onProgress", static_cast<int>(phase), fraction));
}

void HookMonitor::onBetterSolution(const BoundedSolution& best) {
  if (plain_ == nullptr) return;
  stopUnless(hooks_.call<bool>("onBetterSolution", writeBoundedSolution(plain_->restored(best))));
}

bool HookMonitor::timeIsUp() { return hooks_.call<bool>("timeIsUp"); }

val writeRefusal(const Refusal& refusal) {
  return objectOf("reason", static_cast<int>(refusal.reason), "item", writeIndex(refusal.item),
                  "numbers", writeArray(refusal.numbers), "families",
                  writeList(refusal.families, writeFamily));
}

}  // namespace prizeforest::bindings
