/* The image of a constructible set, which is the main projection of `auto`. */
#pragma once

#include "closed/method.h"

/* Takes a qe_system, and gives a formula as qe_closed_method.project does. */
qe_task qe_project_by_images;
