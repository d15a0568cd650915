/*
 * The part of convergecast-tsch.c that gets a mote into step. TSCH keeps the radio on until it has joined, which
 * empties a battery in days. So a mote that has not found its time source in a long first search rests, and from then
 * on searches for short spells.
 *
 * A sink searches too. If it has only restarted, its motes are still in step with one another, and it takes the time
 * back from them. Were it to start a new time, each level in turn would have to give up the old.
 *
 * Where a second source is under another sink, a mote may come to keep a time in which it can never hear its first. So
 * in such a plan a search is for the first alone to begin with, and a mote on its second source now and then leaves.
 */
#ifndef CONVERGECAST_SEARCH_H
#define CONVERGECAST_SEARCH_H

#include "contiki.h"
#include "convergecast-step.h"
#include "net/mac/tsch/tsch.h"
#include "net/netstack.h"

#ifndef CONVERGECAST_CONF_FIRST_SEARCH_SECONDS
#define CONVERGECAST_CONF_FIRST_SEARCH_SECONDS 3600
#endif
#ifndef CONVERGECAST_CONF_SEARCH_SECONDS
#define CONVERGECAST_CONF_SEARCH_SECONDS 120
#endif
#ifndef CONVERGECAST_CONF_REST_SECONDS
#define CONVERGECAST_CONF_REST_SECONDS 3480
#endif
#ifndef CONVERGECAST_CONF_SINK_SEARCH_SECONDS
#define CONVERGECAST_CONF_SINK_SEARCH_SECONDS (CONVERGECAST_PATIENCE_SECONDS / 2)
#endif

#ifndef CONVERGECAST_TIME_CROSSES_SINKS
#define CONVERGECAST_TIME_CROSSES_SINKS 0
#endif

/* A mote stays with its second source for an hour, and then twice as long each time, up to five days. */
#define FRAMES_IN_AN_HOUR ((uint32_t)(3600000000ull / CONVERGECAST_FRAME_SLOTS / CONVERGECAST_SLOT_US))
#define MOST_DOUBLINGS 7

/* A beacon's join priority says whether its sender knows its drift. */
#define PRIORITY_IN_STEP 1
#define PRIORITY_UNSURE 100

static struct ctimer search_timer;
static clock_time_t seconds_of_half_a_search;
static bool takes_any_time;
static bool takes_second_source;

static void search_again(void *unused);

static void after(clock_time_t seconds, void (*action)(void *)) {
    ctimer_set_with_process(&search_timer, seconds * CLOCK_SECOND, action, NULL, NULL);
}

static void rest(void *unused) {
    process_exit(&tsch_process);
    /* It may have joined as it ended. */
    tsch_disassociate();
    NETSTACK_RADIO.off();
    after(CONVERGECAST_CONF_REST_SECONDS, search_again);
}

static void search_again(void *unused) {
    after(CONVERGECAST_CONF_SEARCH_SECONDS, rest);
    process_start(&tsch_process, NULL);
}

static void start_own_time(void *unused) {
    NETSTACK_RADIO.off();
    TSCH_ASN_INIT(tsch_current_asn, 0, 0);
    tsch_set_coordinator(1);
    step_began(true);
}

/* Goes on from the present time, which tsch_set_coordinator would not. */
static void keep_own_time(void) {
    tsch_queue_update_time_source(NULL);
    tsch_is_coordinator = 1;
    tsch_join_priority = 0;
    step_began(true);
}

static void lower_demands(void *unused) {
    takes_any_time = true;
    after(seconds_of_half_a_search, start_own_time);
}

static void search_for_either(void *unused) {
    takes_second_source = true;
    after(CONVERGECAST_CONF_FIRST_SEARCH_SECONDS, rest);
}

/* Call as each slotframe begins. */
static bool leaves_to_find_first_source(const struct convergecast_mote *mote) {
    static uint32_t frames;
    static uint8_t doublings;

    if (!CONVERGECAST_TIME_CROSSES_SINKS || followed == mote->time_source) {
        /* Being on the first source only on trial, while neither is heard, does not count. */
        if (!source_is_overdue()) {
            frames = doublings = 0;
        }
        return false;
    }
    if (++frames < FRAMES_IN_AN_HOUR << doublings) {
        return false;
    }
    frames = 0;
    doublings += doublings < MOST_DOUBLINGS;
    return true;
}

static void search_began(const struct convergecast_mote *mote) {
    takes_second_source = false;
    if (CONVERGECAST_TIME_CROSSES_SINKS && mote->second_time_source != CONVERGECAST_NOBODY) {
        after(CONVERGECAST_CONF_SEARCH_SECONDS, search_for_either);
        return;
    }
    if (!CONVERGECAST_IS_SINK(mote->address)) {
        search_for_either(NULL);
        return;
    }
    seconds_of_half_a_search = mote->time_source == CONVERGECAST_NOBODY ? CONVERGECAST_CONF_SINK_SEARCH_SECONDS / 2
                                                                        : CONVERGECAST_CONF_FIRST_SEARCH_SECONDS / 2;
    takes_any_time = false;
    after(seconds_of_half_a_search, lower_demands);
}

/*
 * Whether a sink takes the time from the mote that it has just heard. One whose clock has wandered would cut it off
 * from all the others, so it first waits for one that knows its drift and had the time from the sink itself.
 */
static bool has_the_time_of(const struct convergecast_mote *sink, const struct convergecast_mote *mote) {
    if (!takes_any_time) {
        return CONVERGECAST_IS_SINK(sink->address) && mote->time_source == sink->address
               && tsch_join_priority <= PRIORITY_IN_STEP + 1;
    }
    while (mote->parent != CONVERGECAST_NOBODY) {
        mote = convergecast_mote(mote->parent);
    }
    return mote == sink;
}

/* With no source, the mote keeps its own time. */
static void search_ended(uint16_t source) {
    linkaddr_t address = link_address(source);

    ctimer_stop(&search_timer);
    followed = source;
    if (source == CONVERGECAST_NOBODY) {
        keep_own_time();
        return;
    }
    tsch_queue_update_time_source(&address);
    step_began(false);
    /* Counts the beacon that it joined by, so that the next already teaches it the drift. */
    tsch_timesync_update(tsch_queue_get_time_source(), 0, 0);
}

#endif
