/* Reading back what write_json.c wrote. */
#pragma once

#include "formula/node.h"
#include "syntax/decode.h"

typedef enum { QE_JSON_OBJECT, QE_JSON_ARRAY, QE_JSON_STRING, QE_JSON_WORD } qe_json_kind;

typedef struct {
    qe_text *text;             /* of a string, or of a number or other word */
    union qe_json_list *items; /* of an array; of an object, each key and then its value */
    qe_json_kind kind;
    size_t line, column;
} qe_json;

QE_DEFINE_LIST(qe_json_list, const qe_json);

/* ---- Any JSON (json.c) ---- */

bool qe_looks_like_json(const char *text);
const qe_json *qe_parse_json(qe_job *job, const char *text);

const qe_json *qe_json_expect(qe_job *job, const qe_json *value, qe_json_kind kind);

/* An object's member of that kind. The first gives NULL if there is none, and the second fails. */
const qe_json *qe_json_find(qe_job *job, const qe_json *object, const char *key, qe_json_kind kind);
const qe_json *qe_json_get(qe_job *job, const qe_json *object, const char *key, qe_json_kind kind);

/* ---- Documents (read_json.c) ---- */

const qe_text *qe_json_field(qe_job *job, const qe_json *document);
const qe_mpoly *qe_json_poly(qe_job *job, const qe_json *document);

/* Polynomials give their equations, and a point the formula that defines it. If the document is
 * only probable, the job is marked as probable too. */
const qe_node *qe_json_formula(qe_job *job, const qe_json *document);
