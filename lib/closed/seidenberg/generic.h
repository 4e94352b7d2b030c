/* The image of a system over most of a variety of parameters. */
#pragma once

#include "closed/generic_image.h"

/* The variety is that of system->assumed_zero. Each locus has a polynomial outside its ideal. */
const qe_generic_image *qe_project_generically(qe_job *job, const qe_system *system);
