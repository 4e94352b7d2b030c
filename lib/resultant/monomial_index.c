/* Numbers the monomials in n variables, for the columns of a matrix. */
#include "poly/order.h"
#include "resultant/macaulay.h"

/* Adding k - 1 to the k-th partial sum of the exponents gives n distinct numbers. The rank is the
 * place of that set in the combinatorial number system. */
size_t qe_monomial_rank(const ulong *exponents, size_t n)
{
    size_t rank = 0, sum = 0;
    for (size_t k = 1; k <= n; k++) {
        sum += exponents[k - 1];
        size_t binomial = sum > 0; /* of sum + k - 1 over k */
        for (size_t i = 1; i <= k && sum > 0; i++)
            binomial = binomial * (sum - 1 + i) / i;
        rank += binomial;
    }
    return rank;
}

const ulong *qe_monomials_up_to(qe_job *job, uint64_t degree, size_t n, size_t *count)
{
    double size = qe_monomial_count((double)degree, n);
    qe_require_matrix(job, size, size);
    ulong *all = QE_NEW_ARRAY(job, ulong, ((size_t)size + 2) * n),
          *next = QE_NEW_ARRAY(job, ulong, n);
    for (*count = 1;; ++*count) { /* count up like an odometer */
        qe_spend(job, 10 * n);
        size_t i = 0;
        for (; i < n && qe_exponent_sum(next, n) == degree; i++)
            next[i] = 0;
        if (i == n)
            return all;
        next[i]++;
        _nmod_vec_set(all + qe_monomial_rank(next, n) * n, next, (slong)n);
    }
}
