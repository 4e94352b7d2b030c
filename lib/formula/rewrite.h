/* Rewriting the atoms of a normal formula. */
#pragma once

#include "formula/normal.h"

typedef const qe_node *qe_atom_rule(qe_job *job, const qe_node *atom, const void *data);

/* Replaces each atom by what `rule` makes of it. If `only` is not NULL, just the atoms in which
 * that variable occurs free. */
const qe_node *qe_rewrite(qe_job *job, const qe_node *node, const qe_var *only, qe_atom_rule *rule,
                          const void *data);

/* Puts `value` for the free occurrences of `var`. No variable of `value` may be bound in `node`. */
const qe_node *qe_substitute(qe_job *job, const qe_node *node, const qe_var *var,
                             const qe_mpoly *value);

/* Adds a quantifier's variables to the block, and returns its body. The variables are replaced by
 * fresh ones, so that two quantifiers with the same name cannot be confused. */
const qe_node *qe_open_quantifier(qe_job *job, const qe_field *field, qe_vars *block,
                                  const qe_node *node);

/* Splits every atom into its factors. */
const qe_node *qe_factor_atoms(qe_job *job, const qe_node *node);

/* The distinct polynomials of any formula's atoms, as they come. */
const qe_mpolys *qe_node_polys(qe_job *job, const qe_node *node);
