/* A CAD of the plane finds every piece of the set exactly, however thin. Only the positions along
 * its curves are then approximated, on vertical lines within each strip. */
#include "driver/questions/plot.h"

#include <math.h>

#include "algebraic/balls.h"
#include "driver/driver.h"
#include "formula/rewrite.h"
#include "real/cad/cad.h"

enum { LINES_ACROSS = 400, LEAST_LINES = 24 };

typedef struct {
    qe_cylinder cylinder;
    const qe_node *node;
    const qe_mpolys *curves;
    qe_lifting axis;
    qe_figure *figure;
} plot;

/* A vertical line: the heights of the curves on it, and the truth of each place between and on
 * them. */
typedef struct {
    qe_lifting lifting;
    size_t places;
    double x, *heights;
    bool *holds;
} column;

static double approximately(qe_job *job, qe_real *x)
{
    arb_ptr ball = qe_balls_new(job, 1)->at;
    qe_real_enclose(job, ball, x, QE_FIRST_PRECISION);
    return fmax(-1e150, fmin(1e150, arf_get_d(arb_midref(ball), ARF_RND_NEAR)));
}

static column column_at(qe_job *job, const plot *p, qe_real *x)
{
    const qe_cell *base = qe_cell_at(job, &p->axis, qe_place_among(job, p->axis.stack.roots, x));
    column c = {qe_cylinder_lift(job, &p->cylinder, base, qe_real_list_of(job, x)),
                .x = approximately(job, x)};
    c.places = c.lifting.stack.places;
    c.heights = QE_NEW_ARRAY(job, double, c.places);
    c.holds = QE_NEW_ARRAY(job, bool, c.places);
    for (size_t place = 0; place < c.places; place++) {
        c.holds[place] = qe_truth_on_cell(job, &p->cylinder, qe_cell_at(job, &c.lifting, place),
                                          p->node) == QE_HOLDS;
        c.heights[place] =
            place % 2 == 1 ? approximately(job, c.lifting.stack.roots->items[place / 2]) : 0;
    }
    return c;
}

/* The height of a curve, or of the picture's edge if it is far beyond that or there is none. */
static double height_at(const plot *p, const column *c, size_t place, int side)
{
    double low = p->figure->low[1], high = p->figure->high[1], margin = 20 * (high - low);
    double height = place < c->places ? c->heights[place] : side * (double)INFINITY;
    return fmax(low - margin, fmin(high + margin, height));
}

static qe_mark *add_mark(qe_job *job, const plot *p, qe_mark_kind kind, size_t length)
{
    qe_mark *mark = qe_new(job, sizeof *mark + length * sizeof mark->at[0], NULL);
    *mark = (qe_mark){kind, length};
    qe_mark_list_push(job, p->figure->marks, mark);
    return mark;
}

static void set_vertex(qe_mark *mark, size_t index, double x, double y)
{
    mark->at[index][0] = x;
    mark->at[index][1] = y;
}

static void add_dot(qe_job *job, const plot *p, bool holds, double x, double y)
{
    const qe_figure *f = p->figure;
    if (x >= f->low[0] && x <= f->high[0] && y >= f->low[1] && y <= f->high[1])
        set_vertex(add_mark(job, p, holds ? QE_MARK_POINT : QE_MARK_HOLE, 1), 0, x, y);
}

/* A curve is drawn unless the truth is the same on it and on both sides. */
static bool is_border(const column *c, size_t place)
{
    return c->holds[place] != c->holds[place - 1] || c->holds[place] != c->holds[place + 1];
}

static qe_mark_kind curve_kind(bool holds)
{
    return holds ? QE_MARK_CLOSED_CURVE : QE_MARK_OPEN_CURVE;
}

static double cut_at(qe_job *job, const plot *p, size_t place, int side)
{
    return place < p->axis.stack.places ? approximately(job, p->axis.stack.roots->items[place / 2])
                                        : side * (double)INFINITY;
}

/* ---- Strips ---- */

/* The lines crowd towards the ends of the strip, where a curve may turn vertical. One that rounding
 * has put outside the strip is replaced by the strip's sample. */
static column line_in(qe_job *job, const plot *p, size_t place, double from, double to,
                      double share)
{
    arb_ptr x = qe_balls_new(job, 1)->at;
    arb_set_d(x, from + (to - from) * (1e-7 + (1 - 2e-7) * (1 - cos(acos(-1) * share)) / 2));
    qe_real *value = qe_real_dyadic(job, p->axis.stack.var, arb_midref(x));
    bool is_inside = qe_place_among(job, p->axis.stack.roots, value) == place;
    return column_at(
        job, p,
        is_inside ? value : qe_place_sample(job, p->axis.stack.var, p->axis.stack.roots, place));
}

static void draw_strip(qe_job *job, const plot *p, size_t strip)
{
    double low = p->figure->low[0], high = p->figure->high[0];
    double from = fmax(low, cut_at(job, p, strip - 1, -1)),
           to = fmin(high, cut_at(job, p, strip + 1, 1));
    if (from > to)
        return;
    size_t count = LEAST_LINES + (size_t)(LINES_ACROSS * (to - from) / (high - low));
    column *lines = QE_NEW_ARRAY(job, column, count);
    for (size_t i = 0; i < count; i++)
        lines[i] = line_in(job, p, strip, from, to, (double)i / (double)(count - 1));
    for (size_t place = 0; place < lines->places; place++) {
        bool is_curve = place % 2 == 1;
        if (is_curve ? !is_border(lines, place) : !lines->holds[place])
            continue;
        qe_mark *mark =
            add_mark(job, p, is_curve ? curve_kind(lines->holds[place]) : QE_MARK_REGION,
                     is_curve ? count : 2 * count);
        for (size_t i = 0; i < count; i++) {
            set_vertex(mark, i, lines[i].x, height_at(p, &lines[i], place - !is_curve, -1));
            if (!is_curve)
                set_vertex(mark, 2 * count - 1 - i, lines[i].x,
                           height_at(p, &lines[i], place + 1, 1));
        }
    }
}

/* ---- The lines between strips ---- */

/* What touches a place on such a line. */
typedef struct {
    bool has[2];        /* a cell of each truth */
    bool has_border[2]; /* a curve that is drawn, of each truth */
} surroundings;

static surroundings beside(qe_job *job, const plot *p, const column *c, size_t place)
{
    const qe_stack *stack = &c->lifting.stack;
    qe_real *low = qe_place_sample(job, stack->var, stack->roots, place - place % 2),
            *high = qe_place_sample(job, stack->var, stack->roots, place + place % 2);
    surroundings s = {0};
    QE_EACH (qe_real, x,
             qe_sides_of_box(job, p->curves, p->axis.stack.roots, c->lifting.point->items[0], low,
                             high)) {
        column near = column_at(job, p, x);
        size_t last = qe_place_among(job, near.lifting.stack.roots, high);
        for (size_t i = qe_place_among(job, near.lifting.stack.roots, low); i <= last; i++) {
            s.has[near.holds[i]] = true;
            s.has_border[near.holds[i]] |= i % 2 == 1 && is_border(&near, i);
        }
    }
    return s;
}

/* A point gets a dot unless it is like all that is around it, or like all the borders through it.
 */
static void draw_cut(qe_job *job, const plot *p, size_t cut)
{
    column c = column_at(job, p, p->axis.stack.roots->items[cut / 2]);
    bool *is_drawn = QE_NEW_ARRAY(job, bool, c.places);
    for (size_t place = 0; place < c.places; place += 2) {
        is_drawn[place] = beside(job, p, &c, place).has[!c.holds[place]];
        if (is_drawn[place]) {
            qe_mark *mark = add_mark(job, p, curve_kind(c.holds[place]), 2);
            set_vertex(mark, 0, c.x, height_at(p, &c, place - 1, -1));
            set_vertex(mark, 1, c.x, height_at(p, &c, place + 1, 1));
        }
    }
    for (size_t place = 1; place < c.places; place += 2) {
        surroundings s = beside(job, p, &c, place);
        for (size_t next = place - 1; next <= place + 1; next += 2) {
            s.has[c.holds[next]] = true;
            s.has_border[c.holds[next]] |= is_drawn[next];
        }
        bool holds = c.holds[place];
        if (s.has[!holds] && (!s.has_border[holds] || s.has_border[!holds]))
            add_dot(job, p, holds, c.x, c.heights[place]);
    }
}

/* ---- One axis ---- */

static void draw_line(qe_job *job, const plot *p)
{
    column c = {.places = p->axis.stack.places,
                .holds = QE_NEW_ARRAY(job, bool, p->axis.stack.places)};
    for (size_t place = 0; place < c.places; place++)
        c.holds[place] = qe_truth_on_cell(job, &p->cylinder, qe_cell_at(job, &p->axis, place),
                                          p->node) == QE_HOLDS;
    for (size_t place = 0; place < c.places; place++)
        if (place % 2 == 1 && is_border(&c, place)) {
            add_dot(job, p, c.holds[place], cut_at(job, p, place, 0), 0);
        } else if (place % 2 == 0 && c.holds[place]) {
            qe_mark *mark = add_mark(job, p, QE_MARK_CLOSED_CURVE, 2);
            set_vertex(mark, 0, cut_at(job, p, place - 1, -1), 0);
            set_vertex(mark, 1, cut_at(job, p, place + 1, 1), 0);
        }
}

/* ---- The range ---- */

static void include(double *extent, double value)
{
    extent[0] = fmin(extent[0], value);
    extent[1] = fmax(extent[1], value);
}

static double value_of(qe_job *job, const qe_mpoly *constant)
{
    fmpq *value = qe_rationals_new(job, 1)->at;
    fmpz_mpoly_get_fmpz(fmpq_numref(value), constant->numerator, constant->ring);
    fmpz_set(fmpq_denref(value), constant->denominator);
    return approximately(job, qe_real_rational(job, qe_var_fresh(job), value));
}

/* A range of the program's choice has a margin around the special points. */
static void set_range(qe_job *job, qe_figure *f, size_t axis, const qe_mpoly *const *range,
                      const double *extent)
{
    bool is_empty = extent[0] > extent[1];
    double low = is_empty ? 0 : extent[0], high = is_empty ? 0 : extent[1],
           size = fmax(fabs(low), fabs(high));
    double margin = high - low > 1e-9 * size ? (high - low) / 3 : fmax(2, size / 2);
    f->low[axis] = range[0] != NULL ? value_of(job, range[0]) : low - margin;
    f->high[axis] = range[1] != NULL ? value_of(job, range[1]) : high + margin;
    if (!(f->high[axis] - f->low[axis] > fmax(1e-150, 1e-12 * fabs(f->low[axis]))))
        qe_fail(job, QE_ERROR_ARGUMENT, "the range of '%.40s' is empty, or too narrow to draw",
                f->axes->items[axis]->name);
}

static void choose_ranges(qe_job *job, const plot *p, const qe_mpoly *const *range)
{
    qe_figure *f = p->figure;
    double extent[2] = {INFINITY, -INFINITY};
    for (size_t place = 1; place < p->axis.stack.places; place += 2)
        include(extent, cut_at(job, p, place, 0));
    set_range(job, f, 0, range, extent);
    f->low[1] = -1;
    f->high[1] = 1;
    if (f->axes->length == 1)
        return;
    double heights[2] = {INFINITY, -INFINITY};
    for (size_t place = 0; place < p->axis.stack.places && range[2] == NULL; place++) {
        double from = fmax(f->low[0], cut_at(job, p, (place - 1) | 1, -1)),
               to = fmin(f->high[0], cut_at(job, p, place | 1, 1));
        for (int third = 1; third <= 3 && from <= to; third++) {
            column c = place % 2 == 1 ? column_at(job, p, p->axis.stack.roots->items[place / 2])
                                      : line_in(job, p, place, from, to, 0.2 + 0.15 * third);
            for (size_t i = 1; i < c.places; i += 2)
                if (is_border(&c, i))
                    include(heights, c.heights[i]);
        }
    }
    set_range(job, f, 1, range + 2, heights);
}

typedef struct {
    const qe_node *formula;
    const qe_vars *axes;
    const qe_mpoly *const *range;
} request;

static const void *draw(qe_job *job, const void *argument)
{
    const request *r = argument;
    plot p = {qe_cylinder_new(job, r->axes),
              qe_split_products(job, qe_quantifier_free(job, r->formula)),
              .figure = QE_RECORD(job, qe_figure, 2)};
    p.figure->axes = qe_retain(r->axes);
    p.figure->marks = qe_retain(qe_mark_list_new(job));
    qe_cylinder_add(job, &p.cylinder, qe_node_polys(job, p.node));
    qe_cylinder_project(job, &p.cylinder);
    p.curves = qe_factors_at(job, &p.cylinder, r->axes->length - 1);
    p.axis = qe_cylinder_lift(job, &p.cylinder, NULL, qe_real_list_new(job));
    choose_ranges(job, &p, r->range);
    if (r->axes->length == 1)
        draw_line(job, &p);
    for (size_t place = 0, scope = qe_scope_open(job);
         r->axes->length == 2 && place < p.axis.stack.places; place++) {
        (place % 2 == 0 ? draw_strip : draw_cut)(job, &p, place);
        qe_scope_close(job, scope);
    }
    return p.figure;
}

const qe_figure *qe_figure_of(qe_job *job, const qe_node *formula, const qe_vars *axes,
                              const qe_mpoly *const *range)
{
    return qe_run_seeded(job, draw, formula, &(request){formula, axes, range});
}
