/*
 * Runs the exported round on every mote of a plan, slot by slot, over a radio whose losses are scripted.
 *
 * Each argument scripts one round as ADDRESS=FATES, separated by commas. A fate is a letter for each transmission: l if
 * the frame is lost, a if its acknowledgement is, and any other, or none, if both arrive. The letter x makes the mote's
 * sensor fail, and s makes it first send frames that must be dropped. With a u its reading is 99, and not its
 * number. The tries to a backup follow those to the parent.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "convergecast-list.h"

struct queued {
    uint8_t frame[200];
    size_t length;
    uint16_t to;
    int limit, made, sends;
    bool acknowledged;
};

static struct mote {
    struct convergecast_round round;
    const char *fates;
    struct queued up, aside;
} motes[CONVERGECAST_MOTE_COUNT], *running;

static struct mote *mote_at(uint16_t address) {
    return &motes[convergecast_mote(address) - convergecast_motes];
}

static bool sense(uint32_t round, struct convergecast_packet *reading) {
    (void)round;
    reading->length = CONVERGECAST_READING_BYTES;
    reading->bytes[0] = (uint8_t)(strchr(running->fates, 'u') ? 99 : running->round.mote->address);
    return running->fates[0] != 'x';
}

static void deliver(uint32_t round, uint16_t child, const struct convergecast_packet *packet) {
    (void)round;
    printf("%u brings %u:", child, packet->readings);
    for (int at = 0; at < packet->length; at += CONVERGECAST_READING_BYTES) {
        printf(" %u", packet->bytes[at]);
    }
    printf("; ");
}

static void take_counts(uint32_t first_round, const struct convergecast_counts *counts) {
    (void)first_round;
    printf("counts of %u: %u %u %u; ", counts->mote, counts->tries, counts->heard, counts->acknowledged);
}

static void queue(uint16_t to, const uint8_t *frame, size_t length, uint8_t transmissions) {
    struct queued *queued = to == running->round.mote->parent ? &running->up : &running->aside;
    memcpy(queued->frame, frame, length);
    queued->length = length;
    queued->to = to;
    queued->limit = transmissions;
    queued->sends++;
}

static void send_strays(uint16_t from, const struct queued *queued) {
    struct convergecast_round *parent = &mote_at(queued->to)->round;
    uint8_t stale[sizeof queued->frame];
    memcpy(stale, queued->frame, sizeof stale);
    stale[0]--;
    printf("strays taken: %d; ",
           convergecast_round_receive(parent, from, stale, queued->length)
               + convergecast_round_receive(parent, 999, queued->frame, queued->length)
               + convergecast_round_receive(parent, from, queued->frame, 3)
               + convergecast_round_receive(parent, from, queued->frame, sizeof queued->frame));
}

static void transmit(struct queued *queued) {
    uint16_t from = running->round.mote->address;
    size_t made = (size_t)(running->up.made + running->aside.made);
    char fate = made < strlen(running->fates) ? running->fates[made] : '.';

    queued->made++;
    if (fate == 's') {
        send_strays(from, queued);
    }
    if (fate != 'l') {
        convergecast_round_count(&mote_at(queued->to)->round, from);
        convergecast_round_receive(&mote_at(queued->to)->round, from, queued->frame, queued->length);
    }
    queued->acknowledged = fate != 'l' && fate != 'a';
}

static void play_cells(int slot, const struct convergecast_cell *cells, int count, struct queued *queued) {
    for (int i = 0; i < count; i++) {
        if (cells[i].slot == slot) {
            convergecast_round_end(&running->round);
            if (!running->up.acknowledged && !queued->acknowledged && queued->made < queued->limit) {
                transmit(queued);
            }
        }
    }
}

static void play_slot(int slot) {
    for (running = motes; running < motes + CONVERGECAST_MOTE_COUNT; running++) {
        const struct convergecast_mote *mote = running->round.mote;
        play_cells(slot, mote->cells, mote->transmissions, &running->up);
        play_cells(slot, mote->backup_cells, mote->backup_transmissions, &running->aside);
    }
}

static void play_round(uint32_t number, char *script) {
    for (running = motes; running < motes + CONVERGECAST_MOTE_COUNT; running++) {
        running->fates = "";
        running->up = running->aside = (struct queued){.to = CONVERGECAST_NOBODY};
    }
    for (char *part = strtok(script, ","); part != NULL; part = strtok(NULL, ",")) {
        mote_at((uint16_t)atoi(part))->fates = strchr(part, '=') + 1;
    }
    for (running = motes; running < motes + CONVERGECAST_MOTE_COUNT; running++) {
        convergecast_round_begin(&running->round, number);
    }
    for (int slot = 0; slot < CONVERGECAST_SCHEDULE_SLOTS; slot++) {
        play_slot(slot);
    }
    printf("sent");
    for (running = motes; running < motes + CONVERGECAST_MOTE_COUNT; running++) {
        convergecast_round_end(&running->round);
        convergecast_round_sent(&running->round, (uint8_t)running->up.made, running->up.acknowledged);
        printf(running->up.sends > 1 ? " twice" : " %d", running->up.made + running->aside.made);
    }
    printf("; %u in all\n", mote_at(CONVERGECAST_SINK)->round.merged.readings);
}

int main(int count, char **rounds) {
    static const struct convergecast_application application = {sense, convergecast_append, deliver};
    for (int i = 0; i < CONVERGECAST_MOTE_COUNT; i++) {
        convergecast_round_init(&motes[i].round, &convergecast_motes[i], &application, queue);
        motes[i].round.take_counts = take_counts;
        motes[i].round.send_to_backup = queue;
    }
    /* Starts just before the number in a frame's header wraps. */
    for (int i = 1; i < count; i++) {
        play_round(65534u + (uint32_t)i, rounds[i]);
    }
    return convergecast_mote(CONVERGECAST_NOBODY) != NULL;
}
