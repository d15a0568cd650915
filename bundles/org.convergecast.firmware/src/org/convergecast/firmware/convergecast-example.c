/*
 * The least application that carries the plan out. Copy it, for the next export writes it again. Convergecast imports
 * and replays the lines that the sink prints.
 */
#include "contiki.h"
#include "convergecast-list.h"
#include "convergecast-tsch.h"

#include <stdio.h>

#define MEASURING_MS 500

PROCESS(example_process, "Convergecast example");
AUTOSTART_PROCESSES(&example_process);

static uint16_t address;
static uint32_t measurement;

/* Printing is slow, so what reaches the sink waits here. */
static struct {
    uint16_t mote;
    uint32_t value;
} readings[CONVERGECAST_MOTE_COUNT];
static struct convergecast_counts links[CONVERGECAST_MOST_CHILDREN + 1];
static uint16_t reading_count, link_count;
static uint32_t round_of_readings, round_of_links;

/* Start your sensor here. The round's number stands for what it measures. */
static void measure(uint32_t round) {
    measurement = round;
}

/* A reading is the mote's address and then the measurement, each with its low byte first. Copies are told by that. */
static bool sense(uint32_t round, struct convergecast_packet *reading) {
    uint32_t rest = measurement;
    reading->length = CONVERGECAST_READING_BYTES;
    reading->bytes[0] = (uint8_t)address;
    reading->bytes[1] = (uint8_t)(address >> 8);
    for (int i = 2; i < CONVERGECAST_READING_BYTES; i++, rest >>= 8) {
        reading->bytes[i] = (uint8_t)rest;
    }
    return true;
}

static void deliver(uint32_t round, uint16_t child, const struct convergecast_packet *packet) {
    for (int at = 0; at + CONVERGECAST_READING_BYTES <= packet->length && reading_count < CONVERGECAST_MOTE_COUNT;
         at += CONVERGECAST_READING_BYTES) {
        uint32_t value = 0;
        for (int i = CONVERGECAST_READING_BYTES - 1; i >= 2; i--) {
            value = value << 8 | packet->bytes[at + i];
        }
        readings[reading_count].mote = (uint16_t)(packet->bytes[at] | (uint16_t)packet->bytes[at + 1] << 8);
        readings[reading_count++].value = value;
    }
    round_of_readings = round;
    process_poll(&example_process);
}

static void take_counts(uint32_t first_round, const struct convergecast_counts *counts) {
    if (link_count <= CONVERGECAST_MOST_CHILDREN) {
        links[link_count++] = *counts;
    }
    round_of_links = first_round;
}

static void print_a_line(void) {
    if (reading_count > 0) {
        reading_count--;
        printf("convergecast reading round %lu mote %u value %lu\n", (unsigned long)round_of_readings,
               readings[reading_count].mote, (unsigned long)readings[reading_count].value);
    } else {
        const struct convergecast_counts *link = &links[--link_count];
        printf("convergecast link round %lu from %u to %u tries %u heard %u acknowledged %u\n",
               (unsigned long)round_of_links, link->mote, convergecast_mote(link->mote)->parent, link->tries,
               link->heard, link->acknowledged);
    }
}

static const struct convergecast_application application = {sense, convergecast_append, deliver};

PROCESS_THREAD(example_process, ev, data) {
    PROCESS_BEGIN();
    address = convergecast_own_address();
    convergecast_before_each_round(MEASURING_MS, measure);
    convergecast_on_counts(take_counts);
    convergecast_start(address, &application);
    for (;;) {
        PROCESS_WAIT_UNTIL(reading_count > 0 || link_count > 0);
        print_a_line();
        /* Lets TSCH hand over what came meanwhile. */
        PROCESS_PAUSE();
    }
    PROCESS_END();
}
