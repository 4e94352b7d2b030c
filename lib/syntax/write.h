/* Writers: the core syntax (write_text.c) and JSON (write_json.c). */
#ifndef QE_SYNTAX_WRITE_H
#define QE_SYNTAX_WRITE_H

#include "algebraic/approximate.h"
#include "formula/node.h"
#include "poly/terms.h"

/* One notation. Each function adds a whole document to `out`. Terms and orders are in all the
 * variables, and fix how a polynomial is written. */
typedef struct {
    const char *name;
    void (*element)(qe_job *job, qe_text *out, const qe_mpoly *constant);
    void (*poly)(qe_job *job, qe_text *out, const qe_terms *poly);
    void (*polys)(qe_job *job, qe_text *out, const qe_list *polys, const qe_ordering *order,
                  qe_certainty certainty);
    void (*formula)(qe_job *job, qe_text *out, const qe_node *node, qe_certainty certainty);
    void (*point)(qe_job *job, qe_text *out, const qe_located *point, size_t digits,
                  qe_certainty certainty);
} qe_writer;

extern const qe_writer qe_text_writer, qe_json_writer;

/* The terms of a polynomial in its own variables and their graded order. */
const qe_terms *qe_plain_terms(qe_job *job, const qe_mpoly *p);

/* The minimal polynomial of one of the field's algebraic generators, in the core syntax. */
void qe_write_modulus(qe_job *job, qe_text *out, size_t index);

#endif
