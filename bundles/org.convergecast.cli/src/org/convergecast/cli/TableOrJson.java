package org.convergecast.cli;

/** The formats of a command whose result is for people or for programs. */
enum TableOrJson {
    TABLE,
    JSON
}
