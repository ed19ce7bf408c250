// The whole public API. Whatever is in detail/ or in namespace detail may change in any release.
#pragma once

#include "analysis.hpp"
#include "analyze.hpp"
#include "factorization.hpp"
#include "lyndon_array.hpp"
#include "observer.hpp"
#include "run.hpp"
#include "runs.hpp"
#include "word.hpp"
