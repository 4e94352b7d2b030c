/* The leading monomials of a basis, none of which divides another. */
#pragma once

#include "groebner/f4/monomials.h"

typedef struct {
    uint32_t source;   /* the number of its polynomial */
    uint32_t monomial; /* in the table */
} qe_lead;

typedef struct {
    qe_lead *at;
    uint64_t *masks; /* a divisor mask for each */
    const qe_monomials *table;
    size_t count;
    unsigned mask_bits; /* the width of the fields that the masks were made for */
} qe_leads;

qe_leads *qe_leads_new(qe_job *job, const qe_monomials *table);

/* Adds a lead that no other divides. */
void qe_leads_add(qe_job *job, qe_leads *leads, qe_lead lead);

/* Drops the leads that a monomial of the table divides. */
void qe_leads_drop_multiples(qe_leads *leads, uint32_t monomial);

/* A lead that divides a monomial of another table with the same layout, or NULL. */
const qe_lead *qe_leads_find_divisor(const qe_leads *leads, const qe_monomials *table,
                                     uint32_t monomial);
