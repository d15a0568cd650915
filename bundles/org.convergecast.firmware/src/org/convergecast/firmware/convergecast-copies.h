/* The part of convergecast-round.c that keeps lists of readings, and finds the copies in them. */
#ifndef CONVERGECAST_COPIES_H
#define CONVERGECAST_COPIES_H

#include "convergecast-list.h"

void convergecast_append(struct convergecast_packet *into, const struct convergecast_packet *from) {
    size_t room = into->length < convergecast_room ? convergecast_room - into->length : 0;
    size_t taken = (from->length < room ? from->length : room) / CONVERGECAST_READING_BYTES;

    memcpy(into->bytes + (convergecast_room - room), from->bytes, taken * CONVERGECAST_READING_BYTES);
    into->length = (uint8_t)(into->length + taken * CONVERGECAST_READING_BYTES);
    into->readings = (uint16_t)(into->readings + taken);
}

/* Marks the mote that a reading starts with. Returns false if it was marked already, or is none of the plan's. */
static bool mark(uint8_t *marks, const uint8_t *reading) {
    const struct convergecast_mote *mote = convergecast_mote((uint16_t)(reading[0] | (uint16_t)reading[1] << 8));
    size_t place = mote == NULL ? 0 : (size_t)(mote - convergecast_motes);
    uint8_t bit = (uint8_t)(1u << place % 8);

    if (mote == NULL || (marks[place / 8] & bit) != 0) {
        return false;
    }
    marks[place / 8] |= bit;
    return true;
}

/* Leaves in a numbered list the readings of the motes that are not yet marked, and marks those. */
static void drop_copies(uint8_t *marks, struct convergecast_packet *list) {
    size_t kept = 0;
    for (size_t at = 0; at + CONVERGECAST_READING_BYTES <= list->length; at += CONVERGECAST_READING_BYTES) {
        if (mark(marks, list->bytes + at)) {
            memmove(list->bytes + kept, list->bytes + at, CONVERGECAST_READING_BYTES);
            kept += CONVERGECAST_READING_BYTES;
        }
    }
    list->length = (uint8_t)kept;
    list->readings = (uint16_t)(kept / CONVERGECAST_READING_BYTES);
}

#endif
