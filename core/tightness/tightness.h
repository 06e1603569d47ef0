#pragma once

#include <vector>

#include "model/ids.h"

namespace prizeforest {

/// A moat that takes in a tight one is worth exactly as much to the penalty as before, and most
/// merges are of that kind. So the engines see such nested moats as one *chain*, whose y is
/// their sum. Chains 0 to k - 1 are the k seeds; each later one takes the next number.
using ChainId = Index;

/// What joins the tight family at one instant.
struct TightFamily {
  std::vector<ChainId> chains;
  /// Those that the chains split and that were not given up before.
  std::vector<DemandId> demands;
};

/// Keeps the paper's family constraints, Σ_{S ∈ F} y_S ≤ π(F), while chains grow at rate 1.
/// Time never runs backwards between calls.
class Tightness {
 public:
  virtual ~Tightness() = default;

  /// The vertices whose moats may grow. All others are tight from the start.
  virtual std::vector<Vertex> seeds() const = 0;

  /// Two current moats merge. Returns the chain of their union: one of theirs, or a new one.
  virtual ChainId merge(ChainId a, ChainId b, double now) = 0;

  /// The paper's FirstTightFamilyEvent, if nothing merges first. It may be too early, and any
  /// time from `horizon` on means only that nothing happens before `horizon`.
  virtual double firstTightFamilyEvent(double now, double horizon) = 0;

  /// The paper's FindTightFamily. The chains returned stop growing. May be empty.
  virtual TightFamily findTightFamily(double now) = 0;

  /// Once nothing grows: the rest of the largest tight family. Only ties leave any.
  virtual TightFamily finish(double now) = 0;
};

}  // namespace prizeforest
