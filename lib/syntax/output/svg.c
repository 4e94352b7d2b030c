/* Draws a figure. Numbers are written from integers, so that no locale can change them. */
#include <math.h>

#include "syntax/output/figure.h"
#include "syntax/strings.h"

/* In pixels. */
enum { SIDE = 480, LINE_HEIGHT = 60, LEFT = 80, TOP = 20, RIGHT = 30, BOTTOM = 56, TICK = 5 };
enum { MOST_TICKS = 8 };

#define INK "#1f4e9c"

typedef struct {
    const qe_figure *figure;
    qe_text *out;
    double height;
} canvas;

/* n times a power of ten. */
static const char *decimal(qe_job *job, slong n, int exponent)
{
    for (; exponent < 0 && n % 10 == 0; exponent++)
        n /= 10;
    qe_text *digits = qe_text_new(job), *text = QE_TEXT(job, n < 0 ? "-" : "");
    qe_text_add_count(job, digits, (uint64_t)FLINT_ABS(n));
    int whole = (int)digits->length + exponent;
    if (n != 0 && (exponent > 5 || whole < -3)) {
        QE_WRITE(job, text, digits->chars, exponent < 0 ? "e-" : "e");
        qe_text_add_count(job, text, (uint64_t)FLINT_ABS(exponent));
        return text->chars;
    }
    for (int i = FLINT_MIN(whole - 1, 0); i < FLINT_MAX(n != 0 ? whole : 1, (int)digits->length);
         i++) {
        qe_text_add(job, text, i == whole ? "." : "");
        qe_text_add_span(job, text, i >= 0 && i < (int)digits->length ? digits->chars + i : "0", 1);
    }
    return text->chars;
}

/* Far outside the picture, only the side matters. */
static const char *pixels(qe_job *job, double value)
{
    return decimal(job, lround(100 * fmax(-100.0 * SIDE, fmin(100.0 * SIDE, value))), -2);
}

static double position(const canvas *c, size_t axis, double value)
{
    double share = (value - c->figure->low[axis]) / (c->figure->high[axis] - c->figure->low[axis]);
    return axis == 0 ? LEFT + share * SIDE : TOP + (1 - share) * c->height;
}

static void add_escaped(qe_job *job, qe_text *out, const char *text)
{
    for (const char *c = text; *c != '\0'; c++)
        if (*c == '&' || *c == '<' || *c == '>')
            qe_text_add(job, out, *c == '&' ? "&amp;" : *c == '<' ? "&lt;" : "&gt;");
        else
            qe_text_add_span(job, out, (unsigned char)*c < ' ' ? " " : c, 1);
}

static void add_label(qe_job *job, const canvas *c, double x, double y, const char *style,
                      const char *text)
{
    QE_WRITE(job, c->out, "<text x=\"", pixels(job, x), "\" y=\"", pixels(job, y), "\" ", style,
             ">");
    add_escaped(job, c->out, text);
    qe_text_add(job, c->out, "</text>\n");
}

static void add_line(qe_job *job, const canvas *c, const double ends[4], const char *colour)
{
    QE_WRITE(job, c->out, "<path d=\"M", pixels(job, ends[0]), " ", pixels(job, ends[1]), "L",
             pixels(job, ends[2]), " ", pixels(job, ends[3]), "\" stroke=\"", colour, "\"/>\n");
}

/* Ticks stand at the multiples of 1, 2 or 5 times a power of ten. */
static void add_axis(qe_job *job, const canvas *c, size_t axis)
{
    double low = c->figure->low[axis], high = c->figure->high[axis],
           least = (high - low) / MOST_TICKS, bottom = TOP + c->height;
    int exponent = (int)floor(log10(least));
    double unit = pow(10, exponent);
    slong step = least <= unit ? 1 : least <= 2 * unit ? 2 : least <= 5 * unit ? 5 : 10;
    for (slong n = step * lround(ceil(low / unit / (double)step - 1e-9));
         (double)n <= high / unit + 1e-9; n += step) {
        double at = position(c, axis, (double)n * unit);
        add_line(job, c,
                 axis == 0 ? (double[]){at, TOP, at, bottom + TICK}
                           : (double[]){LEFT - TICK, at, LEFT + SIDE, at},
                 n == 0 ? "#999" : "#e4e4e4");
        if (axis == 0)
            add_label(job, c, at, bottom + 20, "text-anchor=\"middle\"", decimal(job, n, exponent));
        else
            add_label(job, c, LEFT - 9, at + 4, "text-anchor=\"end\"", decimal(job, n, exponent));
    }
    add_label(job, c, axis == 0 ? LEFT + SIDE / 2.0 : 6,
              axis == 0 ? bottom + 44 : TOP + c->height / 2 - 12,
              axis == 0 ? "text-anchor=\"middle\" font-size=\"16\" font-style=\"italic\""
                        : "font-size=\"16\" font-style=\"italic\"",
              c->figure->axes->items[axis]->name);
}

static void add_mark(qe_job *job, const canvas *c, const qe_mark *mark)
{
    if (mark->kind >= QE_MARK_POINT) {
        QE_WRITE(job, c->out, "<circle cx=\"", pixels(job, position(c, 0, mark->at[0][0])),
                 "\" cy=\"", pixels(job, position(c, 1, mark->at[0][1])), "\" r=\"4\"/>\n");
        return;
    }
    qe_text_add(job, c->out,
                mark->kind == QE_MARK_REGION ? "<polygon points=\"" : "<polyline points=\"");
    for (size_t i = 0; i < mark->length; i++)
        QE_WRITE(job, c->out, i > 0 ? " " : "", pixels(job, position(c, 0, mark->at[i][0])), ",",
                 pixels(job, position(c, 1, mark->at[i][1])));
    qe_text_add(job, c->out, "\"/>\n");
}

/* A region's own outline hides the seams between its pieces. */
static void add_marks(qe_job *job, const canvas *c, qe_mark_kind kind)
{
    static const char *const STYLES[QE_MARK_KINDS] = {
        "class=\"region\" clip-path=\"url(#frame)\" fill=\"#5b8fd9\" stroke=\"#5b8fd9\" "
        "stroke-width=\"0.7\" opacity=\"0.35\"",
        "class=\"closed\" clip-path=\"url(#frame)\" fill=\"none\" stroke=\"" INK
        "\" stroke-width=\"2.5\" stroke-linecap=\"round\"",
        "class=\"open\" clip-path=\"url(#frame)\" fill=\"none\" stroke=\"" INK
        "\" stroke-width=\"1.5\" stroke-dasharray=\"5 4\"",
        "class=\"point\" fill=\"" INK "\"",
        "class=\"hole\" fill=\"white\" stroke=\"" INK "\" stroke-width=\"1.5\""};
    QE_WRITE(job, c->out, "<g ", STYLES[kind], ">\n");
    qe_scope scope = qe_scope_open(job);
    QE_EACH (const qe_mark, mark, c->figure->marks) {
        qe_spend(job, 200 * mark->length);
        if (mark->kind == kind)
            add_mark(job, c, mark);
        qe_scope_close(job, scope);
    }
    qe_text_add(job, c->out, "</g>\n");
}

qe_text *qe_write_svg(qe_job *job, const qe_figure *figure)
{
    canvas c = {figure, qe_text_new(job), figure->axes->length == 2 ? SIDE : LINE_HEIGHT};
    const char *width = pixels(job, LEFT + SIDE + RIGHT),
               *height = pixels(job, TOP + c.height + BOTTOM);
    const qe_text *frame =
        QE_TEXT(job, "<rect x=\"", pixels(job, LEFT), "\" y=\"", pixels(job, TOP), "\" width=\"",
                pixels(job, SIDE), "\" height=\"", pixels(job, c.height), "\"");
    QE_WRITE(job, c.out, "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"", width,
             "\" height=\"", height, "\" viewBox=\"0 0 ", width, " ", height,
             "\" font-family=\"sans-serif\" font-size=\"12\">\n",
             "<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n<clipPath id=\"frame\">",
             frame->chars, "/></clipPath>\n");
    for (size_t axis = 0; axis < figure->axes->length; axis++)
        add_axis(job, &c, axis);
    QE_WRITE(job, c.out, frame->chars, " fill=\"none\" stroke=\"#555\"/>\n");
    for (qe_mark_kind kind = 0; kind < QE_MARK_KINDS; kind++)
        add_marks(job, &c, kind);
    qe_text_add(job, c.out, "</svg>\n");
    return c.out;
}
