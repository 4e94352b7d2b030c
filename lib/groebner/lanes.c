#include "groebner/lanes.h"

static void subtract_portable(qe_lanes *dense, const qe_lanes *multipliers, const uint32_t *columns,
                              const uint32_t *coefficients, size_t length, uint64_t p_squared)
{
    uint32_t factors[QE_LANES];
    for (size_t lane = 0; lane < QE_LANES; lane++)
        factors[lane] = (uint32_t)multipliers->at[lane];
    for (size_t i = 0; i < length; i++) {
        uint64_t *entries = dense[columns[i]].at;
        for (size_t lane = 0; lane < QE_LANES; lane++) {
            uint64_t difference = entries[lane] - (uint64_t)factors[lane] * coefficients[i];
            entries[lane] = difference + (p_squared & (0 - (difference >> 63)));
        }
    }
}

#if defined(__x86_64__) && !defined(QE_PORTABLE_ONLY)
#include <immintrin.h>

__attribute__((target("avx2"))) static inline void
subtract_four(__m256i *entries, __m256i multipliers, __m256i coefficient, __m256i p_squared)
{
    __m256i difference = _mm256_sub_epi64(*entries, _mm256_mul_epu32(multipliers, coefficient));
    __m256i is_negative = _mm256_cmpgt_epi64(_mm256_setzero_si256(), difference);
    *entries = _mm256_add_epi64(difference, _mm256_and_si256(is_negative, p_squared));
}

__attribute__((target("avx2"))) static void
subtract_avx2(qe_lanes *dense, const qe_lanes *multipliers, const uint32_t *columns,
              const uint32_t *coefficients, size_t length, uint64_t p_squared)
{
    const __m256i low = _mm256_load_si256((const __m256i *)multipliers);
    const __m256i high = _mm256_load_si256((const __m256i *)multipliers + 1);
    const __m256i modulus = _mm256_set1_epi64x((long long)p_squared);
    for (size_t i = 0; i < length; i++) {
        __m256i *entries = (__m256i *)&dense[columns[i]];
        __m256i coefficient = _mm256_set1_epi32((int)coefficients[i]);
        subtract_four(entries, low, coefficient, modulus);
        subtract_four(entries + 1, high, coefficient, modulus);
    }
}

/* A negative difference is huge as an unsigned number, so the lesser candidate is the right one. */
__attribute__((target("avx512f"))) static void
subtract_avx512(qe_lanes *dense, const qe_lanes *multipliers, const uint32_t *columns,
                const uint32_t *coefficients, size_t length, uint64_t p_squared)
{
    const __m512i factors = _mm512_load_si512(multipliers);
    const __m512i modulus = _mm512_set1_epi64((long long)p_squared);
    for (size_t i = 0; i < length; i++) {
        __m512i *entries = (__m512i *)&dense[columns[i]];
        __m512i product = _mm512_mul_epu32(factors, _mm512_set1_epi32((int)coefficients[i]));
        __m512i difference = _mm512_sub_epi64(*entries, product);
        *entries = _mm512_min_epu64(difference, _mm512_add_epi64(difference, modulus));
    }
}

qe_lanes_kernel *qe_lanes_kernel_for(qe_instruction_set set)
{
    if (set == QE_AVX512)
        return __builtin_cpu_supports("avx512f") ? subtract_avx512 : NULL;
    if (set == QE_AVX2)
        return __builtin_cpu_supports("avx2") ? subtract_avx2 : NULL;
    return subtract_portable;
}

#else

qe_lanes_kernel *qe_lanes_kernel_for(qe_instruction_set set)
{
    return set == QE_PORTABLE ? subtract_portable : NULL;
}

#endif

qe_lanes_kernel *qe_fastest_lanes_kernel(void)
{
    qe_lanes_kernel *kernel = NULL;
    for (int set = QE_INSTRUCTION_SETS - 1; kernel == NULL; set--)
        kernel = qe_lanes_kernel_for((qe_instruction_set)set);
    return kernel;
}
