// The only place that knows how FLINT 2 with Arb differs from FLINT 3.
#pragma once

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_factor.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpz_vec.h>
#include <flint/nmod_poly.h>
#include <flint/ulong_extras.h>

#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/acb_dirichlet.h>
#include <flint/acb_poly.h>
#include <flint/arb_poly.h>
#include <flint/bernoulli.h>
#include <flint/dirichlet.h>
#include <flint/nmod.h>
#else
#include <acb.h>
#include <acb_dirichlet.h>
#include <acb_poly.h>
#include <arb_poly.h>
#include <bernoulli.h>
#include <dirichlet.h>
#endif

#include <utility>

namespace satake {

/// Frees FLINT's caches for this thread when the thread ends; otherwise they leak. Call it before
/// making a thread_local that holds FLINT objects, so that those are destroyed first.
inline void free_caches_when_thread_ends() {
  struct Cleaner {
    ~Cleaner() { flint_cleanup(); }
  };
  thread_local const Cleaner cleaner;
}

/// FLINT's random numbers, which are the same in every run.
class RandomState {
public:
#if __FLINT_RELEASE >= 30200
  RandomState() { flint_rand_init(state_); }
  ~RandomState() { flint_rand_clear(state_); }
#else
  RandomState() { flint_randinit(state_); }
  ~RandomState() { flint_randclear(state_); }
#endif
  RandomState(const RandomState&) = delete;
  RandomState& operator=(const RandomState&) = delete;

  [[nodiscard]] auto* get() { return state_; }

private:
  flint_rand_t state_;
};

/// Owns one FLINT object, which may be moved bitwise. `Life` supplies its init, clear and set.
template <class Struct, class Life>
class Owned {
public:
  Owned() noexcept { Life::init(&value_); }
  Owned(const Owned& other) : Owned() { Life::set(&value_, &other.value_); }
  Owned(Owned&& other) noexcept : Owned() { std::swap(value_, other.value_); }
  Owned& operator=(const Owned& other) {
    if (this != &other) Life::set(&value_, &other.value_);
    return *this;
  }
  Owned& operator=(Owned&& other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~Owned() { Life::clear(&value_); }

  [[nodiscard]] Struct* get() noexcept { return &value_; }
  [[nodiscard]] const Struct* get() const noexcept { return &value_; }

private:
  Struct value_;
};

/// Declares the `Life` of the FLINT type whose functions begin with `prefix`.
#define SATAKE_FLINT_LIFE(Name, Struct, prefix)                                                    \
  struct Name {                                                                                    \
    using Type = Struct;                                                                           \
    static void init(Type* x) { prefix##_init(x); }                                                \
    static void clear(Type* x) { prefix##_clear(x); }                                              \
    static void set(Type* x, const Type* y) { prefix##_set(x, y); }                                \
  }

} // namespace satake
