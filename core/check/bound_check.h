#pragma once

#include "model/certificate.h"
#include "model/problem.h"

namespace prizeforest::check {

/// The lower bound that the certificate proves. Each breach of its conditions is taken off, so the
/// result is at most the optimum whatever the certificate says. Its indices must be in range.
double provenBound(const Problem& problem, const Certificate& certificate);

}  // namespace prizeforest::check
