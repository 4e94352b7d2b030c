/* The loops of lanes.h in portable C, NEON, AVX2 and AVX-512. */
#include "groebner/f4/lanes.h"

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

qe_lanes_modulus qe_lanes_modulus_of(uint64_t p)
{
    unsigned bits = 64 - (unsigned)__builtin_clzll(p - 1);
    return (qe_lanes_modulus){p, (UINT64_C(1) << 2 * bits) / p, bits};
}

/* Barrett's quotient is too small by at most 2, so p is subtracted up to twice. A negative
 * difference is huge as an unsigned number, so here and below the lesser candidate is right. */
static unsigned take_portable(qe_lanes *residues, qe_lanes *column, const qe_lanes_modulus *m)
{
    unsigned lanes = 0;
    for (size_t lane = 0; lane < QE_LANES; lane++) {
        uint64_t value = column->at[lane];
        value -= ((value >> (m->bits - 1)) * m->reciprocal >> (m->bits + 1)) * m->p;
        for (int round = 0; round < 2; round++)
            value = value - m->p < value ? value - m->p : value;
        residues->at[lane] = value;
        lanes |= (unsigned)(value != 0) << lane;
    }
    *column = (qe_lanes){0};
    return lanes;
}

static const qe_lanes_kernel PORTABLE = {subtract_portable, take_portable};

#if defined(__aarch64__) && defined(__ARM_NEON) && !defined(QE_PORTABLE_ONLY)
#define HAS_NEON_KERNEL
#include <arm_neon.h>

static inline uint64x2_t subtract_two(const uint64_t *entries, uint32x2_t multipliers,
                                      uint32_t coefficient, uint64x2_t p_squared)
{
    uint64x2_t difference = vmlsl_n_u32(vld1q_u64(entries), multipliers, coefficient);
    uint64x2_t is_negative = vcltzq_s64(vreinterpretq_s64_u64(difference));
    return vaddq_u64(difference, vandq_u64(is_negative, p_squared));
}

static void subtract_neon(qe_lanes *dense, const qe_lanes *multipliers, const uint32_t *columns,
                          const uint32_t *coefficients, size_t length, uint64_t p_squared)
{
    uint32x2_t factors[QE_LANES / 2];
    for (size_t pair = 0; pair < QE_LANES / 2; pair++)
        factors[pair] = vmovn_u64(vld1q_u64(multipliers->at + 2 * pair));
    const uint64x2_t modulus = vdupq_n_u64(p_squared);
    for (size_t i = 0; i < length; i++) {
        uint64_t *entries = dense[columns[i]].at;
        uint64x2x4_t results = {{subtract_two(entries, factors[0], coefficients[i], modulus),
                                 subtract_two(entries + 2, factors[1], coefficients[i], modulus),
                                 subtract_two(entries + 4, factors[2], coefficients[i], modulus),
                                 subtract_two(entries + 6, factors[3], coefficients[i], modulus)}};
        vst1q_u64_x4(entries, results);
    }
}

static inline uint64x2_t reduce_two(uint64x2_t value, qe_lanes_modulus m)
{
    /* NEON shifts right by a variable count as left by its negative. */
    const int64x2_t before = vdupq_n_s64(1 - (int64_t)m.bits);
    const int64x2_t after = vdupq_n_s64(-1 - (int64_t)m.bits);
    const uint64x2_t p = vdupq_n_u64(m.p);
    uint64x2_t quotient = vmull_n_u32(vmovn_u64(vshlq_u64(value, before)), (uint32_t)m.reciprocal);
    value = vmlsl_n_u32(value, vmovn_u64(vshlq_u64(quotient, after)), (uint32_t)m.p);
    for (int round = 0; round < 2; round++)
        value = vsubq_u64(value, vandq_u64(vcgeq_u64(value, p), p));
    return value;
}

static unsigned take_neon(qe_lanes *residues, qe_lanes *column, const qe_lanes_modulus *m)
{
    static const uint64_t BITS[QE_LANES] = {1, 2, 4, 8, 16, 32, 64, 128};
    const qe_lanes_modulus modulus = *m;
    uint64x2_t lanes = vdupq_n_u64(0);
    for (size_t lane = 0; lane < QE_LANES; lane += 2) {
        uint64x2_t value = reduce_two(vld1q_u64(column->at + lane), modulus);
        vst1q_u64(residues->at + lane, value);
        lanes = vorrq_u64(lanes, vbicq_u64(vld1q_u64(BITS + lane), vceqzq_u64(value)));
    }
    *column = (qe_lanes){0};
    return (unsigned)vaddvq_u64(lanes);
}

static const qe_lanes_kernel NEON = {subtract_neon, take_neon};
#endif

#if defined(__x86_64__) && !defined(QE_PORTABLE_ONLY)
#define HAS_X86_KERNELS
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

__attribute__((target("avx2"))) static inline unsigned take_four(__m256i *residues, __m256i *column,
                                                                 const qe_lanes_modulus *m)
{
    const __m256i p = _mm256_set1_epi64x((long long)m->p), zero = _mm256_setzero_si256();
    __m256i quotient = _mm256_mul_epu32(_mm256_srli_epi64(*column, (int)m->bits - 1),
                                        _mm256_set1_epi64x((long long)m->reciprocal));
    quotient = _mm256_srli_epi64(quotient, (int)m->bits + 1);
    __m256i value = _mm256_sub_epi64(*column, _mm256_mul_epu32(quotient, p));
    for (int round = 0; round < 2; round++)
        value = _mm256_sub_epi64(value, _mm256_andnot_si256(_mm256_cmpgt_epi64(p, value), p));
    *residues = value;
    *column = zero;
    return (unsigned)_mm256_movemask_pd(_mm256_castsi256_pd(_mm256_cmpgt_epi64(value, zero)));
}

__attribute__((target("avx2"))) static unsigned take_avx2(qe_lanes *residues, qe_lanes *column,
                                                          const qe_lanes_modulus *m)
{
    return take_four((__m256i *)residues, (__m256i *)column, m) |
           take_four((__m256i *)residues + 1, (__m256i *)column + 1, m) << 4;
}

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

__attribute__((target("avx512f"))) static unsigned take_avx512(qe_lanes *residues, qe_lanes *column,
                                                               const qe_lanes_modulus *m)
{
    const __m512i p = _mm512_set1_epi64((long long)m->p);
    __m512i value = _mm512_load_si512(column);
    __m512i quotient = _mm512_mul_epu32(_mm512_srli_epi64(value, m->bits - 1),
                                        _mm512_set1_epi64((long long)m->reciprocal));
    value = _mm512_sub_epi64(value, _mm512_mul_epu32(_mm512_srli_epi64(quotient, m->bits + 1), p));
    for (int round = 0; round < 2; round++)
        value = _mm512_min_epu64(value, _mm512_sub_epi64(value, p));
    _mm512_store_si512(residues, value);
    _mm512_store_si512(column, _mm512_setzero_si512());
    return _mm512_test_epi64_mask(value, value);
}

static const qe_lanes_kernel AVX2 = {subtract_avx2, take_avx2},
                             AVX512 = {subtract_avx512, take_avx512};
#endif

const qe_lanes_kernel *qe_lanes_kernel_for(qe_instruction_set set)
{
#ifdef HAS_NEON_KERNEL
    if (set == QE_NEON)
        return &NEON;
#endif
#ifdef HAS_X86_KERNELS
    if (set == QE_AVX512 && __builtin_cpu_supports("avx512f"))
        return &AVX512;
    if (set == QE_AVX2 && __builtin_cpu_supports("avx2"))
        return &AVX2;
#endif
    return set == QE_PORTABLE ? &PORTABLE : NULL;
}

const qe_lanes_kernel *qe_fastest_lanes_kernel(void)
{
    const qe_lanes_kernel *kernel = NULL;
    for (int set = QE_INSTRUCTION_SETS - 1; kernel == NULL; set--)
        kernel = qe_lanes_kernel_for((qe_instruction_set)set);
    return kernel;
}
