/* The part of convergecast-tsch.c that makes a mote's cells links of TSCH, and turns them on and off. */
#ifndef CONVERGECAST_CELLS_H
#define CONVERGECAST_CELLS_H

#include "contiki.h"
#include "convergecast-address.h"
#include "net/mac/tsch/tsch.h"

/* A link with no options wakes the processor and leaves the radio off. */
#define RADIO_OFF 0

static struct tsch_slotframe *slotframe;
static struct tsch_link *own_beacon;
static struct tsch_link *source_beacon;
static struct tsch_link *second_source_beacon;
static uint16_t last_child_slot;

static struct tsch_link *add_link(const struct convergecast_cell *cell, uint8_t options, enum link_type type,
                                  uint16_t peer) {
    linkaddr_t address = peer == CONVERGECAST_NOBODY ? tsch_broadcast_address : link_address(peer);
    struct tsch_link *link = tsch_schedule_add_link(slotframe, options, type, &address,
                                                    CONVERGECAST_LEAD_SLOTS + cell->slot, cell->channel, 0);
    link->data = (void *)cell;
    return link;
}

static void add_links_from(uint16_t sender, const struct convergecast_cell *cells, uint8_t count) {
    for (uint8_t i = 0; i < count; i++) {
        uint16_t slot = add_link(&cells[i], RADIO_OFF, LINK_TYPE_NORMAL, sender)->timeslot;
        last_child_slot = MAX(last_child_slot, slot);
    }
}

static void add_links_to(uint16_t receiver, const struct convergecast_cell *cells, uint8_t count) {
    for (uint8_t i = 0; i < count; i++) {
        add_link(&cells[i], LINK_OPTION_TX, LINK_TYPE_NORMAL, receiver);
    }
}

/* NULL for nobody's. */
static struct tsch_link *add_beacon_of(uint16_t address) {
    const struct convergecast_mote *mote = convergecast_mote(address);
    return mote == NULL || !mote->beacons
               ? NULL
               : add_link(&mote->beacon, RADIO_OFF, LINK_TYPE_ADVERTISING_ONLY, CONVERGECAST_NOBODY);
}

static void install_cells(const struct convergecast_mote *self) {
    slotframe = tsch_schedule_add_slotframe(0, CONVERGECAST_FRAME_SLOTS);
    tsch_schedule_add_link(slotframe, RADIO_OFF, LINK_TYPE_NORMAL, &tsch_broadcast_address, 0, 0, 0);
    for (uint16_t place = 0; place < self->child_count + self->backed_count; place++) {
        const struct convergecast_mote *sender = convergecast_mote(self->children[place]);
        if (place < self->child_count) {
            add_links_from(sender->address, sender->cells, sender->transmissions);
        } else {
            add_links_from(sender->address, sender->backup_cells, sender->backup_transmissions);
        }
    }
    add_links_to(self->parent, self->cells, self->transmissions);
    add_links_to(self->backup, self->backup_cells, self->backup_transmissions);
    own_beacon = add_beacon_of(self->address);
    source_beacon = add_beacon_of(self->time_source);
    second_source_beacon = add_beacon_of(self->second_time_source);
    /* A timer of 16 bits cannot wait for more than a second, and TSCH makes up at most 8 ms of drift at a waking. */
    if (sizeof(rtimer_clock_t) < 4 || TSCH_BASE_DRIFT_PPM != 0) {
        uint32_t longest_us = sizeof(rtimer_clock_t) < 4 ? 750000ul : 6000000ul;
        tsch_schedule_add_link(tsch_schedule_add_slotframe(1, (uint16_t)(longest_us / CONVERGECAST_SLOT_US + 1)),
                               RADIO_OFF, LINK_TYPE_NORMAL, &tsch_broadcast_address, 0, 0, 0);
    }
}

static bool is_from_child(const struct tsch_link *link) {
    return link->data != NULL && link->timeslot <= last_child_slot;
}

static void set_cells_to(uint16_t receiver, uint8_t options) {
    for (struct tsch_link *link = list_head(slotframe->links_list); link != NULL; link = list_item_next(link)) {
        if (link->data != NULL && number_in(&link->addr) == receiver) {
            link->link_options = options;
        }
    }
}

/*
 * Moves each cell on by one channel each time that it is used. TSCH alone would not, if the channels divide the period.
 * Leaves the beacons off, and the children's cells too in a slotframe that has no round.
 */
static void set_cells(uint64_t frame, bool has_round) {
    uint8_t first = (uint8_t)(frame * CONVERGECAST_FRAME_SLOTS % CONVERGECAST_CHANNELS);
    uint8_t turn = (uint8_t)(frame / CONVERGECAST_FRAMES_IN_A_ROUND % CONVERGECAST_CHANNELS);
    uint8_t beacon_turn = (uint8_t)(frame / CONVERGECAST_FRAMES_TO_A_BEACON % CONVERGECAST_BEACON_CHANNELS);

    for (struct tsch_link *link = list_head(slotframe->links_list); link != NULL; link = list_item_next(link)) {
        const struct convergecast_cell *cell = link->data;
        bool is_beacon = link == own_beacon || link == source_beacon || link == second_source_beacon;
        if (cell == NULL) {
            continue;
        }
        uint16_t place = (uint16_t)(cell->slot + cell->channel);
        uint16_t wanted = is_beacon ? (uint16_t)(place + beacon_turn) % CONVERGECAST_BEACON_CHANNELS
                                    : (uint16_t)(place + turn) % CONVERGECAST_CHANNELS;
        uint16_t unshifted = (uint16_t)(first + link->timeslot) % CONVERGECAST_CHANNELS;
        link->channel_offset = (uint16_t)(wanted + CONVERGECAST_CHANNELS - unshifted) % CONVERGECAST_CHANNELS;
        if (is_beacon || is_from_child(link)) {
            link->link_options = has_round && !is_beacon ? LINK_OPTION_RX : RADIO_OFF;
        }
    }
}

#endif
