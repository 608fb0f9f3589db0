#pragma once

// Debian builds for the oldest x86-64. A function with this mark is also built for AVX2, and the loader picks one.
// Both give the same numbers. The thread sanitizer is not yet running when the loader picks.
#if defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_THREAD__)
#define LCMQA_WIDE_VECTORS [[gnu::target_clones("avx2", "default"), gnu::flatten]]
#else
#define LCMQA_WIDE_VECTORS
#endif

// Before a loop over so many arrays that GCC would not check them for overlap, and so not use vectors.
#if defined(__clang__)
#define LCMQA_NO_OVERLAP
#else
#define LCMQA_NO_OVERLAP _Pragma("GCC ivdep")
#endif
