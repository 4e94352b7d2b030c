/* Functions in terms. */
#pragma once

#include "syntax/read.h"

/* A call or |e|, or a fraction with no top if neither comes next. */
qe_fraction qe_parse_call(qe_lexer *lexer);

/* Whether the term being read may have roots and absolute values. */
bool qe_has_real_functions(const qe_lexer *lexer);

/* What makes variables whose names the text does not have. */
qe_namer *qe_namer_of(const qe_lexer *lexer);
