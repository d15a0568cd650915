/*
 * A slotframe holds a slot in which every mote wakes, the plan's cells, and then the beacons. A round takes one
 * slotframe. Where the period is too long to stay in step through, slotframes with only beacons follow it.
 */
#include "convergecast-tsch.h"

#include "contiki.h"
#include "convergecast-cells.h"
#include "convergecast-search.h"
#include "net/link-stats.h"
#include "net/mac/tsch/tsch.h"
#include "net/netstack.h"
#include "net/nullnet/nullnet.h"
#include "net/packetbuf.h"
#include "sys/critical.h"
#include "sys/log.h"

#ifndef CONVERGECAST_CONF_H
#error "Include convergecast-conf.h in project-conf.h."
#endif
#if !MAC_CONF_WITH_TSCH || !NETSTACK_CONF_WITH_NULLNET
#error "Convergecast needs TSCH as the MAC layer and NullNet as the network layer."
#endif

/* The script of an exported simulation reads the lines that are logged at this level. */
#define LOG_MODULE "Convergecast"
#ifdef CONVERGECAST_CONF_LOG_LEVEL
#define LOG_LEVEL CONVERGECAST_CONF_LOG_LEVEL
#else
#define LOG_LEVEL LOG_LEVEL_INFO
#endif

/* See convergecast-round.h. */
#ifndef CONVERGECAST_CONF_TAKES_COPIES
#define CONVERGECAST_CONF_TAKES_COPIES 0
#endif

#define NO_FRAME UINT64_MAX
#define NO_ROUND UINT32_MAX
#define ROUND_SLOTS ((uint64_t)CONVERGECAST_FRAMES_IN_A_ROUND * CONVERGECAST_FRAME_SLOTS)
/* A timer of the system may be late by a tick. */
#define TIMER_SLACK_MS 20

PROCESS(convergecast_process, "Convergecast");

static const struct convergecast_mote *self;
static const struct convergecast_application *their_application;
static struct convergecast_application our_application;
static struct convergecast_round current;
static uint64_t frame = NO_FRAME;
static uint64_t frame_start;

static void (*prepare_round)(uint32_t round);
static uint64_t slots_to_prepare;
static struct ctimer prepare_timer;
static uint32_t coming_round;
static uint32_t prepared_round = NO_ROUND;

uint16_t convergecast_own_address(void) {
    return self != NULL ? self->address : number_of_this_board();
}

void convergecast_on_counts(convergecast_take_counts *take) {
    current.take_counts = take;
}

void convergecast_before_each_round(uint32_t milliseconds, void (*prepare)(uint32_t round)) {
    uint64_t slots = ((uint64_t)milliseconds + TIMER_SLACK_MS) * 1000 / CONVERGECAST_SLOT_US + 1;
    slots_to_prepare = MIN(slots, ROUND_SLOTS);
    prepare_round = prepare;
}

static void prepare_now(void *unused) {
    prepared_round = coming_round;
    prepare_round(coming_round);
}

/* Call as a slotframe starts. Sets the timer if the moment falls within it. */
static void plan_preparing(void) {
    uint64_t left = ROUND_SLOTS - frame % CONVERGECAST_FRAMES_IN_A_ROUND * CONVERGECAST_FRAME_SLOTS;
    if (left >= slots_to_prepare && left - slots_to_prepare < CONVERGECAST_FRAME_SLOTS) {
        uint32_t milliseconds = (uint32_t)(left - slots_to_prepare) * CONVERGECAST_SLOT_US / 1000;
        coming_round = (uint32_t)(frame / CONVERGECAST_FRAMES_IN_A_ROUND) + 1;
        ctimer_set_with_process(&prepare_timer, milliseconds * CLOCK_SECOND / 1000, prepare_now, NULL, NULL);
    }
}

static bool sense_if_prepared(uint32_t round, struct convergecast_packet *reading) {
    return (prepare_round == NULL || prepared_round == round) && their_application->sense(round, reading);
}

static struct tsch_link *followed_beacon(void) {
    return followed == self->time_source ? source_beacon : second_source_beacon;
}

static void follow(uint16_t source) {
    followed_beacon()->link_options = RADIO_OFF;
    turn_to(source);
    LOG_INFO("keeps time by %u\n", source);
}

/* An acknowledgement of the source has set the clock. One of the first source shows that it is back. */
static void acknowledged_by(uint16_t receiver) {
    if (receiver == followed) {
        followed_beacon()->link_options = RADIO_OFF;
    } else if (receiver == self->time_source) {
        follow(receiver);
    }
}

static void sent_to_parent(void *unused, int status, int transmissions) {
    if (status == MAC_TX_OK && self->backup_transmissions > 0) {
        set_cells_to(self->backup, RADIO_OFF);
    }
    convergecast_round_sent(&current, (uint8_t)transmissions, status == MAC_TX_OK);
    if (status == MAC_TX_OK) {
        acknowledged_by(self->parent);
    }
}

static void sent_to_backup(void *unused, int status, int transmissions) {
    if (status == MAC_TX_OK) {
        acknowledged_by(self->backup);
    }
}

/*
 * Not through NullNet, whose output clears the limit. The backup's cells may follow the parent's at once, which leaves
 * no time to queue a frame. So its frame waits from the start, and an acknowledgement turns those cells off.
 */
static void send_frame(uint16_t to, const uint8_t *bytes, size_t length, uint8_t transmissions) {
    linkaddr_t receiver = link_address(to);
    packetbuf_copyfrom(bytes, (uint16_t)length);
    packetbuf_set_addr(PACKETBUF_ADDR_RECEIVER, &receiver);
    packetbuf_set_attr(PACKETBUF_ATTR_MAX_MAC_TRANSMISSIONS, transmissions);
    NETSTACK_MAC.send(to == self->parent ? sent_to_parent : sent_to_backup, NULL);
}

static void drop_frames_to(uint16_t receiver) {
    linkaddr_t address = link_address(receiver);
    tsch_queue_free_packets_to(&address);
}

static void received(const void *bytes, uint16_t length, const linkaddr_t *from, const linkaddr_t *to) {
    convergecast_round_receive(&current, plan_address(from), bytes, length);
}

/* Link-layer security lengthens the header and adds a check. TSCH knows by how much only once it has joined. */
static void measure_room(void) {
    packetbuf_clear();
    packetbuf_set_addr(PACKETBUF_ADDR_RECEIVER, &linkaddr_node_addr);
    int room = NETSTACK_MAC.max_payload() - CONVERGECAST_HEADER_BYTES;
    if (room > 0 && room < convergecast_room) {
        convergecast_room = (uint8_t)room;
        LOG_WARN("a frame has room for %d bytes of readings\n", room);
    }
}

static void set_beacons(void) {
    bool misses_first_source = source_is_overdue() || followed != self->time_source;

    if (frame % CONVERGECAST_FRAMES_TO_A_BEACON != 0) {
        return;
    }
    /* A clock that has never been corrected would teach others a wrong drift. */
    if (own_beacon != NULL && syncs > 0 && (self->always_beacons || misses_first_source)
        && !withholds_beacon(self, frame)) {
        own_beacon->link_options = LINK_OPTION_TX;
        tsch_join_priority = tsch_is_coordinator ? 0 : knows_drift() ? PRIORITY_IN_STEP : PRIORITY_UNSURE;
    }
    if (!tsch_is_coordinator && needs_beacon() && !ignores_beacon(self, frame)) {
        followed_beacon()->link_options = LINK_OPTION_RX | LINK_OPTION_TIME_KEEPING;
    }
}

static void keep_in_step(void) {
    if (step_frame()) {
        LOG_INFO("in step\n");
    }
    if (source_is_lost() && CONVERGECAST_IS_SINK(self->address)) {
        LOG_WARN("keeps its own time\n");
        keep_own_time();
    } else if (source_is_lost() || leaves_to_find_first_source(self)) {
        tsch_disassociate();
    } else if (tries_other_source(self)) {
        follow(followed == self->time_source ? self->second_time_source : self->time_source);
    }
}

static void begin_frame(bool has_just_joined) {
    bool has_round = frame % CONVERGECAST_FRAMES_IN_A_ROUND == 0;

    set_cells(frame, has_round);
    /* A frame that missed some of its cells must not use those of a later round. */
    if (self->transmissions > 0) {
        drop_frames_to(self->parent);
    }
    if (self->backup_transmissions > 0) {
        drop_frames_to(self->backup);
        set_cells_to(self->backup, LINK_OPTION_TX);
    }
    keep_in_step();
    set_beacons();
    if (has_just_joined) {
        measure_room();
        current.unbroken = 0;
    }
    if (has_round) {
        convergecast_round_begin(&current, (uint32_t)(frame / CONVERGECAST_FRAMES_IN_A_ROUND));
    }
    if (prepare_round != NULL && self->senses && !has_just_joined) {
        plan_preparing();
    }
}

static void warn_of_unused_backup(void) {
    static bool has_warned;
    if (!has_warned && self->backup_transmissions > 0 && !current.is_numbered && !current.takes_copies) {
        has_warned = true;
        LOG_WARN("sends nothing to its backup: that needs a numbered list, or CONVERGECAST_CONF_TAKES_COPIES\n");
    }
}

static void end_round(void) {
    convergecast_round_end(&current);
    warn_of_unused_backup();
    if (CONVERGECAST_IS_SINK(self->address)) {
        LOG_INFO("round %lu readings %u\n", (unsigned long)current.number, current.merged.readings);
    } else if (current.merged.length > convergecast_room) {
        LOG_ERR("%u bytes do not fit a frame, and are lost\n", current.merged.length);
    }
}

/* Does what must be done before the next slot in which this mote has a link. */
static void prepare_next_slot(void) {
    int_master_status_t interrupts = critical_enter();
    uint64_t next = (uint64_t)tsch_current_asn.ms1b << 32 | tsch_current_asn.ls4b;
    critical_exit(interrupts);

    /* The waking slot, 0, counts as the last of the slotframe before, so a round begins only once it has passed. */
    if (frame == NO_FRAME || next - frame_start > CONVERGECAST_FRAME_SLOTS) {
        bool has_just_joined = frame == NO_FRAME;
        frame = (next - 1) / CONVERGECAST_FRAME_SLOTS;
        frame_start = frame * CONVERGECAST_FRAME_SLOTS;
        begin_frame(has_just_joined);
    }
    if (current.open && next - frame_start > last_child_slot) {
        end_round();
    }
}

PROCESS_THREAD(convergecast_process, event, data) {
    PROCESS_BEGIN();
    for (;;) {
        PROCESS_YIELD();
        if (event == PROCESS_EVENT_POLL) {
            /* Events come after polls, so TSCH first hands over what the slot brought. */
            process_post(&convergecast_process, PROCESS_EVENT_CONTINUE, NULL);
        } else if (event == PROCESS_EVENT_CONTINUE && tsch_is_associated) {
            prepare_next_slot();
        }
    }
    PROCESS_END();
}

/* TSCH drops a repeated frame before we see it, so frames are counted here. */
void convergecast_tsch_slot_ended(void) {
    static unsigned long frames_heard;
    if (rx_count == frames_heard + 1 && is_from_child(current_link)) {
        convergecast_round_count(&current, number_in(&current_link->addr));
    }
    frames_heard = rx_count;
    process_poll(&convergecast_process);
}

static void refuse(const linkaddr_t *sender) {
    static uint32_t last_named = CONVERGECAST_PLAN;
    if (plan_address(sender) == CONVERGECAST_NOBODY && mark_in(sender) != last_named) {
        last_named = mark_in(sender);
        LOG_WARN("hears plan %08lx, but has plan %08lx\n", (unsigned long)last_named, (unsigned long)CONVERGECAST_PLAN);
    }
    tsch_disassociate();
    tsch_queue_update_time_source(NULL);
    tsch_queue_free_unused_neighbors();
}

/* Joining by any other mote could form a ring that keeps its own time, apart from the sink's. */
void convergecast_tsch_joined(void) {
    const linkaddr_t *sender = tsch_queue_get_nbr_address(tsch_queue_get_time_source());
    const struct convergecast_mote *mote = convergecast_mote(plan_address(sender));

    if (mote != NULL && (mote->address == self->time_source || has_the_time_of(self, mote))) {
        LOG_INFO("joined\n");
        search_ended(self->time_source);
    } else if (mote != NULL && mote->address == self->second_time_source && takes_second_source) {
        LOG_INFO("joined, and keeps time by %u\n", mote->address);
        search_ended(mote->address);
    } else {
        refuse(sender);
    }
}

void convergecast_tsch_left(void) {
    if (self != NULL) {
        LOG_INFO("left\n");
        frame = NO_FRAME;
        current.open = false;
        search_began(self);
    }
}

static const char *obstacle(const struct convergecast_mote *mote) {
    if (mote == NULL) {
        return "is not in the plan";
    }
    if (!CONVERGECAST_IS_SINK(mote->address) && mote->time_source == CONVERGECAST_NOBODY) {
        return "has no way to the sink, or hears no mote to keep time by";
    }
    if (tsch_timing_us[tsch_ts_timeslot_length] != CONVERGECAST_SLOT_US) {
        return "has slots of another length than the plan's: export again with that slot length";
    }
    return NULL;
}

bool convergecast_start(uint16_t address, const struct convergecast_application *application) {
    const struct convergecast_mote *mote = convergecast_mote(address);
    const char *reason = obstacle(mote);
    convergecast_take_counts *take_counts = current.take_counts;
    linkaddr_t own = link_address(address);

    NETSTACK_RADIO.off();
    if (reason != NULL) {
        LOG_ERR("mote %u %s\n", address, reason);
        return false;
    }
    LOG_INFO("mote %u of plan %08lx searches\n", address, (unsigned long)CONVERGECAST_PLAN);
    self = mote;
    linkaddr_set_node_addr(&own);
    /* TSCH keeps statistics of links, which only the IPv6 stack sets up. */
    link_stats_init();
    nullnet_set_input_callback(received);
    their_application = application;
    our_application = *application;
    our_application.sense = sense_if_prepared;
    convergecast_round_init(&current, self, &our_application, send_frame);
    current.take_counts = take_counts;
    current.send_to_backup = send_frame;
    current.takes_copies = CONVERGECAST_CONF_TAKES_COPIES;
    install_cells(self);
    process_start(&convergecast_process, NULL);
    tsch_set_coordinator(0);
    search_began(self);
    NETSTACK_MAC.on();
    return true;
}
