package org.convergecast.cli;

/** The formats of a command whose result is a table. */
enum TableFormat {
    TABLE,
    JSON,
    CSV
}
