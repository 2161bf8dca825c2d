#pragma once

#include "core/flint.hpp"

namespace satake {

class RationalMatrix {
public:
  RationalMatrix(int rows, int columns) { fmpq_mat_init(&value_, rows, columns); }
  RationalMatrix(const RationalMatrix&) = delete;
  RationalMatrix& operator=(const RationalMatrix&) = delete;
  ~RationalMatrix() { fmpq_mat_clear(&value_); }

  fmpq_mat_struct* get() { return &value_; }
  fmpq* at(int i, int j) { return fmpq_mat_entry(&value_, i, j); }

private:
  fmpq_mat_struct value_{};
};

} // namespace satake
