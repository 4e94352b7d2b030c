/* Projection by generic images over ever smaller varieties. */
#pragma once

#include "closed/method.h"

qe_projection qe_project_by_steps;
