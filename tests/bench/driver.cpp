// driver FILE ALGORITHM ENGINE REPEATS
// Solves a problem written by tests/bench/solver/driver.ts, and prints one line of JSON.
// The algorithm and engine are indices; the algorithm -1 is one pass of Dijkstra's, the yardstick.

#include <sys/resource.h>

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <functional>
#include <queue>
#include <utility>

#include "solve/solve.h"

namespace prizeforest {
namespace {

class NumberFile {
 public:
  explicit NumberFile(const char* path) : file_(std::fopen(path, "rb")) {}
  ~NumberFile() {
    if (file_ != nullptr) std::fclose(file_);
  }

  double number() {
    double value = 0;
    if (file_ == nullptr || std::fread(&value, sizeof value, 1, file_) != 1) std::abort();
    return value;
  }

  std::int64_t whole() { return static_cast<std::int64_t>(number()); }
  Index index() { return static_cast<Index>(whole()); }
  Vertex vertex() { return Vertex(index()); }

  /// A count, and that many items.
  template <class Read>
  auto list(Read read) {
    std::vector<decltype(read())> items(index());
    std::generate(items.begin(), items.end(), read);
    return items;
  }

 private:
  std::FILE* file_;
};

Demand readDemand(NumberFile& in) {
  const auto kind = static_cast<DemandKind>(in.index());
  const std::int64_t modulus = in.whole();
  const double penalty = in.number();
  if (kind == DemandKind::kBalance) {
    return Demand::balance(in.list([&] {
      return Charge{in.vertex(), in.whole()};
    }),
                           modulus, penalty);
  }
  const std::vector<Vertex> vertices = in.list([&] { return in.vertex(); });
  return kind == DemandKind::kReach ? Demand::reach(vertices[0], penalty)
                                    : Demand::connect(vertices, penalty);
}

Rule readRule(NumberFile& in) {
  return {static_cast<RuleKind>(in.index()), in.list([&] {
            return Member{in.index(), in.number()};
          }),
          in.number(), in.list([&] { return in.number(); }), Formula(in.list([&] {
            return Formula::Step{static_cast<Operation>(in.index()), in.number()};
          }))};
}

Problem readProblem(const char* path) {
  NumberFile in(path);
  const Index vertexCount = in.index();
  return {{vertexCount, in.list([&] {
             return Edge{in.vertex(), in.vertex(), in.number()};
           })},
          in.list([&] { return readDemand(in); }),
          in.list([&] { return readRule(in); }),
          in.vertex()};
}

/// The textbook version, with a binary heap. Returns the greatest distance.
double dijkstra(const Graph& graph) {
  using Entry = std::pair<double, Vertex>;
  std::vector<double> distance(graph.vertexCount(), kInfinity);
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
  double farthest = 0;
  for (queue.emplace(distance[0] = 0, 0); !queue.empty();) {
    const auto [reached, vertex] = queue.top();
    queue.pop();
    if (reached > distance[vertex]) continue;
    farthest = reached;
    for (const Arc& arc : graph.arcs(vertex)) {
      if (reached + arc.cost < distance[arc.to])
        queue.emplace(distance[arc.to] = reached + arc.cost, arc.to);
    }
  }
  return farthest;
}

/// The smaller of elapsed and processor time, which discounts other programs.
double secondsFor(const std::function<void()>& work) {
  const auto start = std::chrono::steady_clock::now();
  const std::clock_t processorStart = std::clock();
  work();
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
#ifdef __EMSCRIPTEN__
  static_cast<void>(processorStart);  // Emscripten's clock() counts whole elapsed milliseconds.
  return elapsed.count();
#else
  return std::min(elapsed.count(), 1.0 * (std::clock() - processorStart) / CLOCKS_PER_SEC);
#endif
}

void run(const Problem& problem, int algorithm, int engine, int repeats) {
  Rounds result;
  double seconds = kInfinity;
  const auto work = [&] {
    Monitor monitor;
    if (algorithm < 0) {
      result.lowerBound = dijkstra(problem.graph);
    } else {
      result =
          solve(problem, {static_cast<Algorithm>(algorithm), static_cast<Engine>(engine)}, monitor);
    }
  };
  for (int i = 0; i < repeats; ++i) {
    result = {};
    seconds = std::min(seconds, secondsFor(work));
  }
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  std::printf(
      R"({"seconds":%g,"peakBytes":%.0f,"cost":%.17g,"lowerBound":%.17g,"rounds":%u,"edges":[)",
      seconds, 1024.0 * usage.ru_maxrss, result.solution.cost(), result.lowerBound,
      sizeOf(result.rounds));
  const char* separator = "";
  for (const EdgeId edge : result.solution.edges)
    std::printf("%s%u", std::exchange(separator, ","), Index{edge});
  std::puts("]}");
}

}  // namespace
}  // namespace prizeforest

int main(int argc, char** argv) try {
  if (argc != 5) return 2;
  prizeforest::run(prizeforest::readProblem(argv[1]), std::atoi(argv[2]), std::atoi(argv[3]),
                   std::atoi(argv[4]));
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
