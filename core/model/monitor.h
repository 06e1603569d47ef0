#pragma once

#include <cstdint>

#include "model/solution.h"

namespace prizeforest {

enum class Phase : std::uint8_t { kGrowing, kImproving, kProving };

/// The solver's only link to the outside while it works. This one ignores everything.
/// Any method may throw to cancel the work.
class Monitor {
 public:
  virtual ~Monitor() = default;

  /// Called every few milliseconds of work. `fraction` is a rough guide from 0 to 1.
  virtual void onProgress(Phase /*phase*/, double /*fraction*/) {}
  virtual void onBetterSolution(const BoundedSolution& /*best*/) {}
  /// Asked only by work that can stop early, and only while some is left.
  virtual bool timeIsUp() { return false; }
};

/// Keeps a side search's progress and solutions from the caller.
class ClockOnly final : public Monitor {
 public:
  explicit ClockOnly(Monitor& outer) : outer_(outer) {}
  bool timeIsUp() override { return outer_.timeIsUp(); }

 private:
  Monitor& outer_;
};

}  // namespace prizeforest
