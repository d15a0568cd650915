/* The plain way to merge: a list of readings, each CONVERGECAST_READING_BYTES long. */
#ifndef CONVERGECAST_LIST_H
#define CONVERGECAST_LIST_H

#include <string.h>

#include "convergecast-round.h"

/* Readings that do not fit the frame are lost, and are not counted. */
void convergecast_append(struct convergecast_packet *into, const struct convergecast_packet *from);

#endif
