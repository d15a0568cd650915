/* The settings of Contiki-NG that convergecast-tsch.c relies on. Include this in your project-conf.h. */
#ifndef CONVERGECAST_CONF_H
#define CONVERGECAST_CONF_H

#include "convergecast-sizes.h"

/* The plan's cells are the only ones. */
#define TSCH_CONF_AUTOSTART 0
#define TSCH_CONF_INIT_SCHEDULE_FROM_EB 0
#define TSCH_SCHEDULE_CONF_WITH_6TISCH_MINIMAL 0
#define TSCH_SCHEDULE_CONF_MAX_LINKS (CONVERGECAST_MOST_CELLS + 5)
#define TSCH_CONF_DEFAULT_HOPPING_SEQUENCE (uint8_t[]) { CONVERGECAST_CHANNEL_LIST }
#define TSCH_CONF_JOIN_HOPPING_SEQUENCE (uint8_t[]) { CONVERGECAST_BEACON_CHANNEL_LIST }
#define TSCH_CONF_MAX_JOIN_PRIORITY 255

/* The guard time that the plan's energy counts. */
#if defined(CONVERGECAST_GUARD_US) && !defined(TSCH_CONF_RX_WAIT)
#define TSCH_CONF_RX_WAIT CONVERGECAST_GUARD_US
#endif

/* A mote's address is its number in the plan, which the radio's own filter does not know. */
#define TSCH_CONF_HW_FRAME_FILTERING 0

/* A keep-alive would use up the plan's cells. A beacon is kept waiting instead, and sent when it is needed. */
#define TSCH_CONF_KEEPALIVE_TIMEOUT 0
#define TSCH_CONF_MAX_KEEPALIVE_TIMEOUT 0
#define TSCH_CONF_EB_PERIOD (2 * CLOCK_SECOND)
#define TSCH_CONF_DESYNC_THRESHOLD ((unsigned long)CONVERGECAST_PATIENCE_SECONDS * CLOCK_SECOND)

#define TSCH_CALLBACK_JOINING_NETWORK convergecast_tsch_joined
#define TSCH_CALLBACK_LEAVING_NETWORK convergecast_tsch_left

/* A long address holds the plan's mark. A short one has no room for it. */
#if defined(LINKADDR_CONF_SIZE) && LINKADDR_CONF_SIZE == 2 && !defined(IEEE802154_CONF_PANID)
#define IEEE802154_CONF_PANID (CONVERGECAST_PLAN & 0x7fff)
#endif

/* A mote has one slot in which to merge and queue its frame. Timers are too coarse for that; this hook is not. */
void convergecast_tsch_slot_ended(void);
#define TSCH_DEBUG_SLOT_END() convergecast_tsch_slot_ended()

#endif
