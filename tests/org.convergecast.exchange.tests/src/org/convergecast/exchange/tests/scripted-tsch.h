/*
 * As much of Contiki-NG as convergecast-tsch.c uses, played by scripted-tsch.c. A port is given by TICKS in a second,
 * DELAY_US before receiving, DUE_US for a frame and SECURITY_BYTES.
 */
#ifndef SCRIPTED_TSCH_H
#define SCRIPTED_TSCH_H

#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "convergecast-conf.h"

#define MIN(a, b) ((a) < (b) ? (a) : (b))
#define MAX(a, b) ((a) > (b) ? (a) : (b))
#define MAC_CONF_WITH_TSCH 1
#define NETSTACK_CONF_WITH_NULLNET 1
#define TSCH_BASE_DRIFT_PPM 0
#define TSCH_ADAPTIVE_TIMESYNC 1
#define CLOCK_SECOND 1000
#define US_TO_RTIMERTICKS(us) ((rtimer_clock_t)(((uint64_t)(us) * TICKS + 500000) / 1000000))
#define RADIO_DELAY_BEFORE_RX US_TO_RTIMERTICKS(DELAY_US)
typedef uint32_t clock_time_t, rtimer_clock_t;
typedef int int_master_status_t;
#define critical_enter() 0
#define critical_exit(status) (void)(status)
#define link_stats_init()

extern clock_time_t now;
#define LOG_INFO(...) (printf("%u ", now / CLOCK_SECOND), printf(__VA_ARGS__))
#define LOG_WARN LOG_INFO
#define LOG_ERR LOG_INFO

/* Of processes, only that of Convergecast runs. */
enum { PROCESS_EVENT_POLL, PROCESS_EVENT_CONTINUE };
extern int tsch_process;
#define PROCESS(name, title) int name
#define PROCESS_THREAD(name, event, data) void run_process(int event)
#define PROCESS_BEGIN() int yields = 0
#define PROCESS_YIELD() if (yields++ > 0) return
#define PROCESS_END()
#define process_start(process, data)
#define process_exit(process)
#define process_poll(process)
#define process_post(process, event, data) run_process(event)
void run_process(int event);

struct ctimer { clock_time_t due; void (*action)(void *); };
void ctimer_set_with_process(struct ctimer *timer, clock_time_t wait, void (*action)(void *), void *data, void *owner);
#define ctimer_stop(timer) ((timer)->action = NULL)

#define LINKADDR_SIZE 8
typedef struct { uint8_t u8[LINKADDR_SIZE]; } linkaddr_t;
extern linkaddr_t linkaddr_node_addr, linkaddr_null, tsch_broadcast_address, packet_receiver;
extern uint16_t node_id;
#define linkaddr_cmp(a, b) (memcmp(a, b, LINKADDR_SIZE) == 0)
#define linkaddr_set_node_addr(address) (linkaddr_node_addr = *(address))

enum { MAC_TX_OK, MAC_TX_NOACK };
enum { PACKETBUF_ADDR_RECEIVER, PACKETBUF_ATTR_MAX_MAC_TRANSMISSIONS };
extern struct scripted_driver {
    void (*on)(void), (*off)(void), (*send)(void (*sent)(void *, int, int), void *);
    int (*max_payload)(void);
} NETSTACK_MAC, NETSTACK_RADIO;
extern void (*input)(const void *, uint16_t, const linkaddr_t *, const linkaddr_t *);
#define nullnet_set_input_callback(callback) (input = callback)
#define packetbuf_clear()
extern int most_tries;
#define packetbuf_set_addr(which, address) (packet_receiver = *(address))
#define packetbuf_set_attr(which, value) (most_tries = (value))
void packetbuf_copyfrom(const void *bytes, uint16_t length);

enum { LINK_OPTION_TX = 1, LINK_OPTION_RX = 2, LINK_OPTION_TIME_KEEPING = 8 };
enum link_type { LINK_TYPE_NORMAL, LINK_TYPE_ADVERTISING_ONLY };
enum { tsch_ts_tx_offset, tsch_ts_rx_offset, tsch_ts_rx_wait, tsch_ts_timeslot_length };
struct tsch_link {
    struct tsch_link *next;
    linkaddr_t addr;
    enum link_type type;
    uint8_t link_options;
    uint16_t timeslot, channel_offset;
    void *data;
};
extern struct tsch_slotframe { struct tsch_link *links_list; } only_slotframe;
#define list_head(list) (list)
#define list_item_next(link) ((link)->next)
#define tsch_schedule_add_slotframe(handle, size) ((void)(size), &only_slotframe)
struct tsch_link *tsch_schedule_add_link(struct tsch_slotframe *frame, uint8_t options, enum link_type type,
                                         const linkaddr_t *peer, uint16_t slot, uint16_t channel, int replaces);

extern struct tsch_asn { uint32_t ls4b; uint8_t ms1b; } tsch_current_asn;
extern struct tsch_link *current_link;
extern int tsch_is_associated, tsch_is_coordinator, tsch_join_priority;
extern unsigned long rx_count;
extern clock_time_t tsch_last_sync_time;
extern uint16_t tsch_timing_us[];
extern rtimer_clock_t tsch_timing[];
#define TSCH_ASN_INIT(asn, high, low) ((asn).ls4b = (low))
#define tsch_set_coordinator(leads) (tsch_is_associated = tsch_is_coordinator = (leads))
#define tsch_disassociate() (tsch_is_associated = 0)
extern struct tsch_neighbor {
    linkaddr_t address;
    void (*sent)(void *, int, int); /* NULL unless a frame waits */
    int tries, most_tries;
} *time_source, *last_timesource_neighbor;
struct tsch_neighbor *neighbour_at(const linkaddr_t *address);
#define tsch_queue_get_time_source() time_source
#define tsch_queue_get_nbr_address(neighbour) (&(neighbour)->address)
#define tsch_queue_update_time_source(address) (time_source = neighbour_at(address))
#define tsch_queue_free_unused_neighbors()
#define tsch_queue_free_packets_to(address) (neighbour_at(address)->sent = NULL)
#define tsch_timesync_update(neighbour, slots, correction) (last_timesource_neighbor = (neighbour))
void convergecast_tsch_joined(void);
void convergecast_tsch_left(void);

#endif
