/* A picture of a set in the plane or on the line, in the set's own coordinates. */
#pragma once

#include "base/text.h"
#include "field/var.h"

typedef enum {
    QE_MARK_REGION,       /* a polygon inside the set */
    QE_MARK_CLOSED_CURVE, /* a border or a curve that belongs to the set */
    QE_MARK_OPEN_CURVE,   /* a border or a curve that does not */
    QE_MARK_POINT,        /* a point that belongs to it, and that no curve shows */
    QE_MARK_HOLE,         /* a point that does not */
    QE_MARK_KINDS
} qe_mark_kind;

typedef struct {
    qe_mark_kind kind;
    size_t length;
    double at[][2];
} qe_mark;

QE_DEFINE_LIST(qe_mark_list, const qe_mark);

/* A record. With one axis, the second coordinate of every mark is 0. */
typedef struct {
    const qe_vars *axes;
    qe_mark_list *marks;
    double low[2], high[2];
} qe_figure;

/* A whole SVG document (svg.c). */
qe_text *qe_write_svg(qe_job *job, const qe_figure *figure);
