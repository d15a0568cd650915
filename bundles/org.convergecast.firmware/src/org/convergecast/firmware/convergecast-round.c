#include "convergecast-round.h"

#include <string.h>

#include "convergecast-copies.h"

#define HAS_COUNTS 0x8000u
#define UNNUMBERED 0x8000u
/* So many rounds of 255 tries still fit two bytes. */
#define MOST_COUNTED_ROUNDS 256

uint8_t convergecast_room = CONVERGECAST_PAYLOAD_BYTES;

const struct convergecast_mote *convergecast_mote(uint16_t address) {
    size_t low = 0;
    size_t high = CONVERGECAST_MOTE_COUNT;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (convergecast_motes[middle].address == address) {
            return &convergecast_motes[middle];
        }
        if (convergecast_motes[middle].address < address) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return NULL;
}

static uint16_t read16(const uint8_t *bytes) {
    return (uint16_t)(bytes[0] | (uint16_t)bytes[1] << 8);
}

static void write16(uint8_t *bytes, uint16_t value) {
    bytes[0] = (uint8_t)value;
    bytes[1] = (uint8_t)(value >> 8);
}

void convergecast_round_init(struct convergecast_round *round, const struct convergecast_mote *mote,
                             const struct convergecast_application *application, convergecast_send *send) {
    memset(round, 0, sizeof *round);
    round->mote = mote;
    round->application = application;
    round->send = send;
}

static uint16_t sender_count(const struct convergecast_mote *mote) {
    return (uint16_t)(mote->child_count + mote->backed_count);
}

/* The count of senders if it is none of them. */
static uint16_t place_of(const struct convergecast_mote *mote, uint16_t sender) {
    uint16_t place = 0;
    while (place < sender_count(mote) && mote->children[place] != sender) {
        place++;
    }
    return place;
}

static uint16_t turn_of(const struct convergecast_round *round) {
    return (uint16_t)(round->number % CONVERGECAST_COUNTED_ROUNDS);
}

/* The first round that a mote begins may be under way already, so it does not count. */
static bool has_counted_all(const struct convergecast_round *round) {
    return round->unbroken > (uint32_t)turn_of(round) + CONVERGECAST_COUNTED_ROUNDS + 1;
}

static void begin_counts(struct convergecast_round *round) {
    memset(&round->counts, 0, sizeof round->counts);
    if (turn_of(round) == 0) {
        round->counted = round->counting;
        memset(&round->counting, 0, sizeof round->counting);
    }
    if (turn_of(round) == round->mote->turn && has_counted_all(round) && round->counted.tries > 0) {
        round->counts.mote = round->mote->address;
        round->counts.tries = round->counted.tries;
        round->counts.acknowledged = round->counted.acknowledged;
    }
}

static bool looks_for_copies(const struct convergecast_round *round) {
    return CONVERGECAST_BACKUPS && round->application->merge == convergecast_append;
}

void convergecast_round_begin(struct convergecast_round *round, uint32_t number) {
    round->unbroken = number == round->number + 1 ? round->unbroken + 1 : 1;
    round->number = number;
    round->open = true;
    round->is_numbered = looks_for_copies(round);
    memset(round->listed, 0, sizeof round->listed);
    memset(round->heard, 0, sizeof round->heard);
    memset(&round->merged, 0, sizeof round->merged);
    begin_counts(round);
    if (round->mote->senses) {
        round->merged.readings = round->application->sense(number, &round->merged) ? 1 : 0;
    }
    if (round->merged.readings > 0) {
        round->is_numbered &= round->merged.length == CONVERGECAST_READING_BYTES
                              && read16(round->merged.bytes) == round->mote->address;
    }
}

void convergecast_round_sent(struct convergecast_round *round, uint8_t tries, bool acknowledged) {
    if (turn_of(round) < MOST_COUNTED_ROUNDS) {
        round->counting.tries = (uint16_t)(round->counting.tries + tries);
        round->counting.acknowledged = (uint16_t)(round->counting.acknowledged + acknowledged);
    }
}

void convergecast_round_count(struct convergecast_round *round, uint16_t from) {
    if (turn_of(round) < MOST_COUNTED_ROUNDS) {
        round->counting.heard[place_of(round->mote, from)]++;
    }
}

bool convergecast_round_heard(const struct convergecast_round *round, uint16_t place) {
    return (round->heard[place / 8] >> (place % 8) & 1) != 0;
}

/* Only a mote's parent knows how many of its tries were heard, and fills that in. */
static void receive_counts(struct convergecast_round *round, uint16_t place, const uint8_t *bytes) {
    struct convergecast_counts counts = {read16(bytes), read16(bytes + 2), read16(bytes + 4), read16(bytes + 6)};

    if (counts.mote == round->mote->children[place]) {
        if (!has_counted_all(round)) {
            return;
        }
        counts.heard = round->counted.heard[place];
    }
    if (!CONVERGECAST_IS_SINK(round->mote->address)) {
        round->counts = counts;
    } else if (round->take_counts != NULL && convergecast_mote(counts.mote) != NULL) {
        round->take_counts(round->number - turn_of(round) - CONVERGECAST_COUNTED_ROUNDS, &counts);
    }
}

static void take(struct convergecast_round *round, uint16_t from, struct convergecast_packet *packet) {
    if (looks_for_copies(round) && (packet->readings & UNNUMBERED) != 0) {
        packet->readings = (uint16_t)(packet->readings - UNNUMBERED);
        round->is_numbered = false;
    } else if (looks_for_copies(round)) {
        drop_copies(round->listed, packet);
    }
    if (packet->readings == 0) {
        return;
    }
    if (CONVERGECAST_IS_SINK(round->mote->address)) {
        /* Not merged: the sink sends nothing on, so one frame's size need not limit it. */
        round->merged.readings = (uint16_t)(round->merged.readings + packet->readings);
        round->application->deliver(round->number, from, packet);
    } else if (round->merged.readings == 0) {
        round->merged = *packet;
    } else {
        round->application->merge(&round->merged, packet);
    }
}

bool convergecast_round_receive(struct convergecast_round *round, uint16_t from, const uint8_t *frame, size_t length) {
    const struct convergecast_mote *mote = round->mote;
    struct convergecast_packet packet;
    uint16_t place = place_of(mote, from);

    if (!round->open || length < CONVERGECAST_HEADER_BYTES
        || length > CONVERGECAST_HEADER_BYTES + CONVERGECAST_PAYLOAD_BYTES
        || (read16(frame) ^ round->number) % HAS_COUNTS != 0 || read16(frame + 2) == 0) {
        return false;
    }
    size_t trailer = read16(frame) & HAS_COUNTS ? CONVERGECAST_COUNTS_BYTES : 0;
    /* A child repeats a frame whose acknowledgement was lost. */
    if (length < CONVERGECAST_HEADER_BYTES + trailer || place == sender_count(mote)
        || convergecast_round_heard(round, place)) {
        return false;
    }
    round->heard[place / 8] |= (uint8_t)(1u << (place % 8));
    if (trailer > 0) {
        receive_counts(round, place, frame + length - trailer);
    }

    memset(&packet, 0, sizeof packet);
    packet.readings = read16(frame + 2);
    packet.length = (uint8_t)(length - CONVERGECAST_HEADER_BYTES - trailer);
    memcpy(packet.bytes, frame + CONVERGECAST_HEADER_BYTES, packet.length);
    take(round, from, &packet);
    return true;
}

/* Readings come first: counts go only where there is room left. Returns the frame's length. */
static size_t add_counts(const struct convergecast_round *round, uint8_t *frame, size_t length) {
    const struct convergecast_counts *counts = &round->counts;

    if (counts->mote == CONVERGECAST_NOBODY || round->merged.length + CONVERGECAST_COUNTS_BYTES > convergecast_room) {
        return length;
    }
    write16(frame, (uint16_t)(round->number | HAS_COUNTS));
    write16(frame + length, counts->mote);
    write16(frame + length + 2, counts->tries);
    write16(frame + length + 4, counts->heard);
    write16(frame + length + 6, counts->acknowledged);
    return length + CONVERGECAST_COUNTS_BYTES;
}

void convergecast_round_end(struct convergecast_round *round) {
    const struct convergecast_mote *mote = round->mote;
    const struct convergecast_packet *merged = &round->merged;
    uint8_t frame[CONVERGECAST_HEADER_BYTES + CONVERGECAST_PAYLOAD_BYTES];
    size_t length = CONVERGECAST_HEADER_BYTES + (size_t)merged->length;
    bool was_open = round->open;

    round->open = false;
    if (!was_open || merged->readings == 0 || merged->length > convergecast_room) {
        return;
    }
    write16(frame, (uint16_t)(round->number % HAS_COUNTS));
    bool is_unnumbered = looks_for_copies(round) && !round->is_numbered;
    write16(frame + 2, (uint16_t)(merged->readings | (is_unnumbered ? UNNUMBERED : 0)));
    memcpy(frame + CONVERGECAST_HEADER_BYTES, merged->bytes, merged->length);
    if (mote->transmissions > 0) {
        round->send(mote->parent, frame, add_counts(round, frame, length), mote->transmissions);
    }
    /* Without the counts: only the parent can complete them, and the backup's branch has its own turns. */
    if (mote->backup_transmissions > 0 && round->send_to_backup != NULL
        && (round->is_numbered || round->takes_copies)) {
        write16(frame, (uint16_t)(round->number % HAS_COUNTS));
        round->send_to_backup(mote->backup, frame, length, mote->backup_transmissions);
    }
}
