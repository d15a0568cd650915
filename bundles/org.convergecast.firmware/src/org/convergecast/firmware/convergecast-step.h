/*
 * The part of convergecast-tsch.c that keeps a mote in step. An acknowledgement sets its clock at no cost. Until it has
 * learnt how that clock drifts, a mote also listens for every beacon of its time source. From then on it listens only
 * when the clock has not been set for about a minute. After two, a mote with a second source tries that, and then
 * each in turn.
 */
#ifndef CONVERGECAST_STEP_H
#define CONVERGECAST_STEP_H

#include "contiki.h"
#include "convergecast-address.h"
#include "net/mac/tsch/tsch.h"

/* TSCH takes the mean of so many. */
#define SYNCS_TO_LEARN_DRIFT 8
/* By then a clock whose drift is unknown has left any guard time. */
#define BEACONS_TO_FIRST_SYNC 8
/* What a slow processor needs from waking until it has set the timer for listening. */
#define SLOT_START_US 500

#define FRAMES_TO_LISTENING ((uint32_t)CONVERGECAST_BEACONS_TO_LISTENING * CONVERGECAST_FRAMES_TO_A_BEACON)

/* TSCH forgets the drift unless the source is this one. No header of its own declares it. */
extern struct tsch_neighbor *last_timesource_neighbor;

static clock_time_t last_sync;
static uint8_t syncs;
static uint32_t frames_since_sync;
static uint16_t followed;

static bool knows_drift(void) {
    return syncs == SYNCS_TO_LEARN_DRIFT;
}

static bool needs_beacon(void) {
    return !knows_drift() || frames_since_sync >= FRAMES_TO_LISTENING;
}

static bool source_is_overdue(void) {
    return frames_since_sync >= 2 * FRAMES_TO_LISTENING;
}

/* Both sources run at one rate, so the drift stays as it was learnt. */
static void turn_to(uint16_t source) {
    linkaddr_t address = link_address(source);

    followed = source;
    tsch_queue_update_time_source(&address);
#if CONVERGECAST_BACKUPS && TSCH_ADAPTIVE_TIMESYNC
    last_timesource_neighbor = tsch_queue_get_time_source();
#endif
}

static bool tries_other_source(const struct convergecast_mote *mote) {
    return mote->second_time_source != CONVERGECAST_NOBODY && source_is_overdue()
           && frames_since_sync % FRAMES_TO_LISTENING == 0;
}

/*
 * A sink may keep time by a mote whose second source has the time from that sink. So the sink listens only for two
 * beacons in five, and the mote leaves just those out while it is on its second source. Time then runs in no loop, but
 * for the first minutes of a sink that restarts and must learn its drift.
 */
static bool is_beacon_for_sinks(uint64_t frame) {
    uint8_t turn = (uint8_t)(frame / CONVERGECAST_FRAMES_TO_A_BEACON % 5);
    return turn == 0 || turn == 2;
}

static bool withholds_beacon(const struct convergecast_mote *mote, uint64_t frame) {
    return mote->lends_time && followed != mote->time_source && is_beacon_for_sinks(frame);
}

static bool ignores_beacon(const struct convergecast_mote *mote, uint64_t frame) {
    return CONVERGECAST_IS_SINK(mote->address) && convergecast_mote(mote->time_source)->lends_time && knows_drift()
           && !is_beacon_for_sinks(frame);
}

/* A little before TSCH would leave by itself. */
static bool source_is_lost(void) {
    return frames_since_sync > (syncs == 0 ? (uint32_t)BEACONS_TO_FIRST_SYNC * CONVERGECAST_FRAMES_TO_A_BEACON
                                           : CONVERGECAST_PATIENCE_FRAMES - 3);
}

/*
 * A mote that is unsure of the time listens for as long as a slot allows. TSCH turns the radio on ahead of the guard
 * time by the port's delay, and a timer that this puts before the slot's start waits for a whole turn.
 */
static void set_guard(void) {
    rtimer_clock_t due = tsch_timing[tsch_ts_tx_offset];
    rtimer_clock_t earliest = RADIO_DELAY_BEFORE_RX + US_TO_RTIMERTICKS(SLOT_START_US);
    rtimer_clock_t usual = US_TO_RTIMERTICKS(tsch_timing_us[tsch_ts_rx_wait] / 2);
    bool unsure = !knows_drift() || source_is_overdue();
    rtimer_clock_t either_way = unsure || usual > due - earliest ? due - earliest : usual;

    tsch_timing[tsch_ts_rx_offset] = due - either_way;
    tsch_timing[tsch_ts_rx_wait] = 2 * either_way;
}

static void step_began(bool keeps_own_time) {
    last_sync = tsch_last_sync_time;
    frames_since_sync = 0;
    syncs = keeps_own_time ? SYNCS_TO_LEARN_DRIFT : 0;
    set_guard();
}

/* Call as each slotframe begins. Returns whether the drift has just been learnt. */
static bool step_frame(void) {
    bool knew = knows_drift();

    frames_since_sync++;
    if (tsch_is_coordinator || tsch_last_sync_time != last_sync) {
        last_sync = tsch_last_sync_time;
        frames_since_sync = 1;
        syncs += !knew;
    }
    set_guard();
    return knows_drift() && !knew;
}

#endif
