/* One round of a Convergecast plan. C99, with no heap and nothing of any operating system. */
#ifndef CONVERGECAST_ROUND_H
#define CONVERGECAST_ROUND_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "convergecast-sizes.h"

/* No mote has this address. */
#define CONVERGECAST_NOBODY 0

/* A plan with several sinks has its own test. */
#ifndef CONVERGECAST_IS_SINK
#define CONVERGECAST_IS_SINK(address) ((address) == CONVERGECAST_SINK)
#endif

/* Whether any mote has a backup, so that a reading may travel two ways. */
#ifndef CONVERGECAST_BACKUPS
#define CONVERGECAST_BACKUPS 0
#endif

/*
 * A frame starts with the round's number and the count of readings, two bytes each, low byte first. The number's
 * highest bit says that the counts of one link follow the readings. In a list of a plan with backups, that of the count
 * says that not all readings start with their motes' numbers.
 */
#define CONVERGECAST_HEADER_BYTES 4
#define CONVERGECAST_COUNTS_BYTES 8

/* The bytes that a frame has for readings: CONVERGECAST_PAYLOAD_BYTES, less what link-layer security takes. */
extern uint8_t convergecast_room;

struct convergecast_cell {
    uint16_t slot;
    uint8_t channel;
};

struct convergecast_mote {
    uint16_t address;
    uint16_t parent;
    uint16_t time_source;  /* the parent, unless that is hard to hear */
    uint8_t transmissions; /* the first included; 0 if the mote never sends */
    bool senses;
    bool beacons;        /* it has a cell for beacons */
    bool always_beacons; /* some mote keeps time by it; others send beacons only to a sink that has gone silent */
    struct convergecast_cell beacon;
    uint16_t child_count;
    const uint16_t *children;
    const struct convergecast_cell *cells; /* to the parent: one for each transmission, in order */
    uint16_t turn; /* the round, of every CONVERGECAST_COUNTED_ROUNDS, in which it sends its counts */
    const uint8_t *board; /* the eight bytes of its EUI-64, or NULL */
    uint16_t backup;
    uint8_t backup_transmissions;
    const struct convergecast_cell *backup_cells;
    uint16_t backed_count;       /* the motes whose backup it is; in the list they follow its children */
    uint16_t second_time_source; /* the backup, unless that is hard to hear or time would run in a loop */
    bool lends_time;             /* to a sink from which its second source may have it: see convergecast-step.h */
};

/* In order of address. */
extern const struct convergecast_mote convergecast_motes[CONVERGECAST_MOTE_COUNT];

/* NULL if the plan has no such mote. */
const struct convergecast_mote *convergecast_mote(uint16_t address);

struct convergecast_packet {
    uint16_t readings; /* how many are merged in it */
    uint8_t length;
    uint8_t bytes[CONVERGECAST_PAYLOAD_BYTES];
};

/*
 * What you supply. Each is called between two slots, so it must return within about a millisecond.
 *
 * If a parent's acknowledgement is lost, the backup gets a copy of the packet. Both merge it with others, so two
 * packets may share some readings. Such copies are dropped from a numbered list: the merge is convergecast_append, and
 * each reading starts with its mote's number, in two bytes, low byte first. Any other packet goes to no backup, unless
 * project-conf.h sets CONVERGECAST_CONF_TAKES_COPIES to 1. Then your merge and your deliver must give the same result
 * however often a reading comes: a maximum does, and a sum or a count does not.
 */
struct convergecast_application {
    /* Sets the bytes and the length of this mote's reading. Returns false if there is none. */
    bool (*sense)(uint32_t round, struct convergecast_packet *reading);
    /* Adds one packet to another, its count of readings too. Neither is empty. */
    void (*merge)(struct convergecast_packet *into, const struct convergecast_packet *from);
    /* On the sink: what one mote sent it. Called at most once for that mote in a round. */
    void (*deliver)(uint32_t round, uint16_t child, const struct convergecast_packet *packet);
};

/* The radio sends the frame until it is acknowledged, at most that many times. */
typedef void convergecast_send(uint16_t to, const uint8_t *frame, size_t length, uint8_t transmissions);

/* What an uplink did in CONVERGECAST_COUNTED_ROUNDS rounds, through all of which both its ends were in step. */
struct convergecast_counts {
    uint16_t mote;
    uint16_t tries;
    uint16_t heard; /* by the parent, repeats included */
    uint16_t acknowledged;
};

typedef void convergecast_take_counts(uint32_t first_round, const struct convergecast_counts *counts);

struct convergecast_tally {
    uint16_t tries;
    uint16_t acknowledged;
    uint16_t heard[CONVERGECAST_MOST_CHILDREN + 1];
};

struct convergecast_round {
    const struct convergecast_mote *mote;
    const struct convergecast_application *application;
    convergecast_send *send;
    uint32_t number;
    bool open;
    uint8_t heard[CONVERGECAST_MOST_CHILDREN / 8 + 1];
    struct convergecast_packet merged; /* on the sink, only the count */
    convergecast_take_counts *take_counts; /* on the sink; may be NULL */
    struct convergecast_counts counts;     /* to be sent on in this round, unless they are nobody's */
    struct convergecast_tally counting, counted;
    uint32_t unbroken; /* the rounds that it has begun in a row */
    /* May be NULL. Is given the frame just after send, and holds it back unless the parent fails to acknowledge. */
    convergecast_send *send_to_backup;
    bool takes_copies; /* the application does, so any packet may go to the backup */
    bool is_numbered;  /* all that it has of this round is a numbered list, in a plan with backups */
    uint8_t listed[CONVERGECAST_BACKUPS ? CONVERGECAST_MOTE_COUNT / 8 + 1 : 1]; /* the motes in that list */
};

void convergecast_round_init(struct convergecast_round *round, const struct convergecast_mote *mote,
                             const struct convergecast_application *application, convergecast_send *send);

/* Forgets the last round, and takes a reading if the plan says so. */
void convergecast_round_begin(struct convergecast_round *round, uint32_t number);

/* Drops the frame, with false, unless it is a child's or a backed mote's first of this round, and well formed. */
bool convergecast_round_receive(struct convergecast_round *round, uint16_t from, const uint8_t *frame, size_t length);

/* Call after the children's last cell. Sends what has been merged, if anything, and only once. */
void convergecast_round_end(struct convergecast_round *round);

/* The radio reports here what became of the frame to the parent. */
void convergecast_round_sent(struct convergecast_round *round, uint8_t tries, bool acknowledged);

/* And here each frame that it hears from a child, a repeat too. */
void convergecast_round_count(struct convergecast_round *round, uint16_t from);

/* Whether the child at that place in the mote's list has been heard in this round. */
bool convergecast_round_heard(const struct convergecast_round *round, uint16_t place);

#endif
