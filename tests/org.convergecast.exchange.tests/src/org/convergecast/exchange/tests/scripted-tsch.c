/*
 * Runs one mote's convergecast-tsch.c, slot by slot, among scripted neighbours. It fails on a timer that is set in the
 * past, on a frame that is too long, on two links in one slot, and if TSCH would forget the drift. Each child sends 24
 * readings in its first cell.
 *
 * The arguments: the mote's node_id; the seconds to run; whose beacon it hears after 20 s, or 0; what to add to that
 * one's plan; and the second from which no other mote is heard. The network has then run for START slots. Three more
 * may name a mote that is dead, from one second until another; a search then hears the sources that are alive.
 */
#include "scripted-tsch.h"

#include <stdlib.h>

#include "convergecast-list.h"
#include "convergecast-tsch.h"

#define START 90000000
#ifndef SENDERS_PRIORITY
#define SENDERS_PRIORITY 1
#endif
#ifndef TSCH_CONF_RX_WAIT
#define TSCH_CONF_RX_WAIT 2200
#endif

clock_time_t now, tsch_last_sync_time;
linkaddr_t linkaddr_node_addr = {{0, 0x12, 0x4b, 0, 1, 2, 3, 4}}, linkaddr_null, tsch_broadcast_address;
linkaddr_t packet_receiver;
struct tsch_neighbor *time_source, *last_timesource_neighbor;
uint16_t node_id;
uint16_t tsch_timing_us[] = {DUE_US, DUE_US - TSCH_CONF_RX_WAIT / 2, TSCH_CONF_RX_WAIT, CONVERGECAST_SLOT_US};
rtimer_clock_t tsch_timing[4];
struct tsch_slotframe only_slotframe;
struct tsch_asn tsch_current_asn;
struct tsch_link *current_link;
int tsch_process, tsch_is_associated, tsch_is_coordinator, tsch_join_priority, most_tries;
unsigned long rx_count;
void (*input)(const void *, uint16_t, const linkaddr_t *, const linkaddr_t *);

static struct ctimer *timers[2];
static uint16_t dead;
static clock_time_t silence, prepared, death, revival;
static unsigned beacons_sent, beacons_awaited, readings_queued, tries_to_parent, tries_to_backup;

static void fail(const char *fault) {
    LOG_ERR("%s\n", fault);
    exit(1);
}

void ctimer_set_with_process(struct ctimer *timer, clock_time_t wait, void (*action)(void *), void *data, void *owner) {
    *timer = (struct ctimer){now + wait, action};
    timers[timers[0] != NULL && timers[0] != timer] = timer;
}

static void pass(clock_time_t milliseconds) {
    for (clock_time_t end = now + milliseconds; now < end; now++) {
        for (int i = 0; i < 2 && timers[i] != NULL; i++) {
            void (*action)(void *) = timers[i]->action;
            if (action != NULL && timers[i]->due <= now) {
                ctimer_stop(timers[i]);
                action(NULL);
            }
        }
    }
}

struct tsch_link *tsch_schedule_add_link(struct tsch_slotframe *frame, uint8_t options, enum link_type type,
                                         const linkaddr_t *peer, uint16_t slot, uint16_t channel, int replaces) {
    static struct tsch_link links[TSCH_SCHEDULE_CONF_MAX_LINKS], *free_link = links;
    for (struct tsch_link *link = links; link < free_link; link++) {
        if (link->timeslot == slot || free_link == links + TSCH_SCHEDULE_CONF_MAX_LINKS) {
            fail("a link has no room");
        }
    }
    *free_link = (struct tsch_link){frame->links_list, *peer, type, options, slot, channel, NULL};
    return frame->links_list = free_link++;
}

struct tsch_neighbor *neighbour_at(const linkaddr_t *address) {
    static struct tsch_neighbor neighbours[256];
    if (address == NULL) {
        return NULL;
    }
    neighbours[address->u8[0]].address = *address;
    return &neighbours[address->u8[0]];
}

static bool is_heard(uint16_t mote) {
    return now < silence && (mote != dead || now < death || now >= revival);
}

static void set_clock_by(uint16_t mote) {
    if (time_source != NULL && time_source->address.u8[0] == mote) {
        tsch_last_sync_time = now;
        if (last_timesource_neighbor != time_source) {
            fail("the drift is forgotten");
        }
    }
}

static uint16_t sender_of_beacon(const struct tsch_link *link) {
    const struct convergecast_mote *mote = convergecast_motes;
    while (link->data != &mote->beacon) {
        mote++;
    }
    return mote->address;
}

static void nothing(void) {}

static int max_payload(void) {
    return 104 - SECURITY_BYTES;
}

void packetbuf_copyfrom(const void *bytes, uint16_t length) {
    readings_queued = ((const uint8_t *)bytes)[2];
    if (length > max_payload()) {
        fail("a frame is too long");
    }
}

static void queue(void (*sent)(void *, int, int), void *data) {
    *neighbour_at(&packet_receiver) = (struct tsch_neighbor){packet_receiver, sent, 0, most_tries};
}

struct scripted_driver NETSTACK_MAC = {nothing, nothing, queue, max_payload}, NETSTACK_RADIO = {.off = nothing};

static void listen_in(struct tsch_link *link) {
    uint32_t round = tsch_current_asn.ls4b / CONVERGECAST_FRAME_SLOTS / CONVERGECAST_FRAMES_IN_A_ROUND;
    uint8_t frame[CONVERGECAST_HEADER_BYTES + 24 * 4] = {(uint8_t)round, (uint8_t)(round >> 8 & 0x7f), 24};

    frame[CONVERGECAST_HEADER_BYTES] = link->addr.u8[0];
    /* TSCH takes off the port's delay, and two guards of two ticks. */
    if ((int32_t)(tsch_timing[tsch_ts_rx_offset] - RADIO_DELAY_BEFORE_RX) < 4) {
        fail("a timer is set in the past");
    }
    beacons_awaited += link->type != LINK_TYPE_NORMAL;
    if (link->type != LINK_TYPE_NORMAL && is_heard(sender_of_beacon(link))) {
        set_clock_by(sender_of_beacon(link));
    } else if (link->type == LINK_TYPE_NORMAL && is_heard(link->addr.u8[0])) {
        input(frame, sizeof frame, &link->addr, &linkaddr_node_addr);
    }
}

static void send_to(struct tsch_neighbor *neighbour) {
    void (*sent)(void *, int, int) = neighbour->sent;
    uint16_t mote = neighbour->address.u8[0];

    ++*(mote == convergecast_mote(convergecast_own_address())->parent ? &tries_to_parent : &tries_to_backup);
    if (is_heard(mote)) {
        set_clock_by(mote);
    }
    if (++neighbour->tries == neighbour->most_tries || is_heard(mote)) {
        neighbour->sent = NULL;
        sent(NULL, is_heard(mote) ? MAC_TX_OK : MAC_TX_NOACK, neighbour->tries);
    }
}

static void play(struct tsch_link *link) {
    if (link->link_options & LINK_OPTION_RX) {
        listen_in(link);
    } else if (link->link_options & LINK_OPTION_TX && link->type != LINK_TYPE_NORMAL) {
        beacons_sent++;
    } else if (link->link_options & LINK_OPTION_TX && neighbour_at(&link->addr)->sent != NULL) {
        send_to(neighbour_at(&link->addr));
    }
}

static void next_link(void) {
    uint32_t slot = tsch_current_asn.ls4b % CONVERGECAST_FRAME_SLOTS;
    uint32_t least = UINT32_MAX;
    for (struct tsch_link *link = only_slotframe.links_list; link != NULL; link = link->next) {
        uint32_t ahead = (link->timeslot + CONVERGECAST_FRAME_SLOTS - slot - 1) % CONVERGECAST_FRAME_SLOTS + 1;
        if (ahead < least) {
            least = ahead;
            current_link = link;
        }
    }
    tsch_current_asn.ls4b += least;
    run_process(PROCESS_EVENT_POLL);
    pass(least * CONVERGECAST_SLOT_US / 1000);
}

static void hear_beacon(uint16_t sender, uint32_t mark) {
    time_source = neighbour_at(&(linkaddr_t){{(uint8_t)sender, (uint8_t)(sender >> 8), (uint8_t)mark,
                                              (uint8_t)(mark >> 8), (uint8_t)(mark >> 16), (uint8_t)(mark >> 24)}});
    tsch_current_asn.ls4b = START + CONVERGECAST_FRAME_SLOTS - 1;
    tsch_join_priority = SENDERS_PRIORITY + 1;
    tsch_is_associated = 1;
    convergecast_tsch_joined();
}

/* The second comes first. */
static void hear_a_source(void) {
    const struct convergecast_mote *mote = convergecast_mote(convergecast_own_address());
    if (is_heard(mote->second_time_source)) {
        hear_beacon(mote->second_time_source, CONVERGECAST_PLAN);
    }
    if (!tsch_is_associated && is_heard(mote->time_source)) {
        hear_beacon(mote->time_source, CONVERGECAST_PLAN);
    }
}

static void prepare(uint32_t round) {
    prepared = now;
}

static bool sense(uint32_t round, struct convergecast_packet *reading) {
    LOG_INFO("senses %u s after preparing; last round sent %u beacons, awaited %u, tried %u and %u times, "
             "and carried %u readings\n",
             (now - prepared) / CLOCK_SECOND, beacons_sent, beacons_awaited, tries_to_parent, tries_to_backup,
             readings_queued);
    beacons_sent = beacons_awaited = tries_to_parent = tries_to_backup = 0;
    reading->length = CONVERGECAST_READING_BYTES;
    reading->bytes[0] = (uint8_t)convergecast_own_address();
    return true;
}

static void deliver(uint32_t round, uint16_t child, const struct convergecast_packet *packet) {}

#ifdef OWN_MERGE
static void merge(struct convergecast_packet *into, const struct convergecast_packet *from) {}
#else
#define merge convergecast_append
#endif

int main(int count, char **arguments) {
    static const struct convergecast_application application = {sense, merge, deliver};
    for (int i = 0; i < 4; i++) {
        tsch_timing[i] = US_TO_RTIMERTICKS(tsch_timing_us[i]);
    }
    node_id = (uint16_t)atoi(arguments[1]);
    silence = (clock_time_t)atoi(arguments[5]) * CLOCK_SECOND;
    if (count > 6) {
        dead = (uint16_t)atoi(arguments[6]);
        death = (clock_time_t)atoi(arguments[7]) * CLOCK_SECOND;
        revival = (clock_time_t)atoi(arguments[8]) * CLOCK_SECOND;
    }
    convergecast_before_each_round(7000, prepare);
    if (!convergecast_start(convergecast_own_address(), &application)) {
        return 0;
    }
    pass(20 * CLOCK_SECOND);
    if (atoi(arguments[3]) != 0) {
        hear_beacon((uint16_t)atoi(arguments[3]), (uint32_t)(CONVERGECAST_PLAN + (uint32_t)atoi(arguments[4])));
    }
    while (now < (clock_time_t)atoi(arguments[2]) * CLOCK_SECOND) {
        if (!tsch_is_associated) {
            pass(1);
            if (count > 6 && now % (15 * CLOCK_SECOND) == 0) {
                hear_a_source();
            }
            continue;
        }
        next_link();
        play(current_link);
        convergecast_tsch_slot_ended();
        if (!tsch_is_associated) {
            convergecast_tsch_left();
        }
    }
    return 0;
}
